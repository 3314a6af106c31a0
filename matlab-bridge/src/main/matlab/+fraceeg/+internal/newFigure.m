function fig = newFigure(name, width, height)
%NEWFIGURE A white figure of a size in pixels, in the middle of the screen.

screen = get(0, 'ScreenSize');
corner = max(40, (screen(3:4) - [width, height]) / 2);
fig = figure('Name', ['FracEEG: ' name], 'NumberTitle', 'off', 'Color', 'w', 'Units', 'pixels', ...
  'Position', [corner, width, height], 'PaperPositionMode', 'auto', 'Tag', 'fraceeg');
end
