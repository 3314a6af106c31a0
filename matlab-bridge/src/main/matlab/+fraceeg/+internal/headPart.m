function part = headPart(panel, side)
%HEADPART The size in pixels of a scalp map with its key, and a function that draws it from a corner.
%   The head is SIDE pixels wide.

meaning = fraceeg.internal.textLines(panel.ylabel, side);
width = side + 88 + 16 * numel(meaning);
heading = fraceeg.internal.textLines(panel.title, 0.9 * (side + 16));
note = {};
if isfield(panel.scalp, 'note')
  note = fraceeg.internal.textLines(panel.scalp.note, 1.15 * (width - 16));
end
below = 14 + 15 * numel(note);
part = struct('size', [width, side + below + 18 + 17 * max(2, numel(heading))], ...
  'draw', @(fig, corner) draw(fig, corner + [12, below], side, panel.scalp, heading, meaning, note));
end

function draw(fig, corner, side, map, heading, meaning, note)
ax = fraceeg.internal.axesAt(fig, [corner, side, side]);
fraceeg.internal.drawHead(ax, map, true);
title(ax, heading, 'FontSize', 10, 'Visible', 'on');
if ~isempty(note)
  text('Parent', ax, 'Units', 'normalized', 'Position', [0, -0.01], 'String', note, 'Interpreter', 'none', ...
    'VerticalAlignment', 'top', 'FontSize', 8);
end
fraceeg.internal.drawKey(fig, [corner + [side + 6, 0.1 * side], 11, 0.8 * side], map.ramp, map.range, meaning);
end
