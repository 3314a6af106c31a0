function fig = newFigure(name, width, height)
%NEWFIGURE A white figure of a size in pixels, in the middle of the screen.

screen = get(0, 'ScreenSize');
corner = max(40, (screen(3:4) - [width, height]) / 2);
fig = figure('Name', ['FracEEG: ' name], 'NumberTitle', 'off', 'Color', 'w', 'Units', 'pixels', ...
  'Position', [corner, width, height], 'PaperPositionMode', 'auto', 'Tag', 'fraceeg', ...
  'DefaultAxesColor', 'w', 'DefaultAxesXColor', 'k', 'DefaultAxesYColor', 'k', 'DefaultTextColor', 'k');
% From R2025a a figure follows the desktop, whose dark theme has pale text.
try
  set(fig, 'Theme', 'light');
catch noThemes %#ok<NASGU>
  % Octave and older releases lack the property, and R2024b has it without any theme.
end
end
