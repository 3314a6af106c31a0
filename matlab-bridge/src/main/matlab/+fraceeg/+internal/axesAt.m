function ax = axesAt(fig, box, varargin)
%AXESAT New axes with these properties, at a box of pixels in a figure. They grow with the figure.

% Octave blurs a text that lies exactly between two pixels.
box = round(box) + [0.25, 0.25, 0, 0];
frame = get(fig, 'Position');
ax = axes('Parent', fig, 'Position', box ./ frame([3, 4, 3, 4]), 'Box', 'off', 'TickDir', 'out', 'FontSize', 9, ...
  'TickLength', [4, 4] / max(box(3:4)), varargin{:});
end
