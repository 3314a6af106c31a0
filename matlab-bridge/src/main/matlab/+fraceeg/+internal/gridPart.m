function part = gridPart(panel)
%GRIDPART The size in pixels of a square of named numbers, and a function that draws it from a corner.

count = numel(panel.grid.names);
side = min(460, max(200, 32 * count));
longest = 5.4 * max(cellfun('length', panel.grid.names));
level = longest < side / count - 4;
heading = fraceeg.internal.textLines(panel.title, 0.9 * (side + 60));
meaning = fraceeg.internal.textLines(panel.ylabel, side);
margins = [longest + 24, 30 + longest * ~level, 76 + 16 * numel(meaning), 18 + 17 * max(2, numel(heading))];
part = struct('size', side + margins(1:2) + margins(3:4), ...
  'draw', @(fig, corner) draw(fig, [corner + margins(1:2), side, side], panel.grid, heading, meaning, level));
end

function draw(fig, box, cells, heading, meaning, level)
count = numel(cells.names);
ax = fraceeg.internal.axesAt(fig, box);
image('Parent', ax, 'CData', reshape(cells.colours, count, count, 3));
named = 1:ceil(12 * count / box(3)):count;
set(ax, 'YDir', 'reverse', 'XLim', [0.5, count + 0.5], 'YLim', [0.5, count + 0.5], 'TickLength', [0, 0], 'Box', 'on', ...
  'XTick', [], 'YTick', named, 'YTickLabel', cells.names(named), 'FontSize', 8);
ways = {{'Rotation', 90, 'HorizontalAlignment', 'right'}, {'HorizontalAlignment', 'center', 'VerticalAlignment', 'top'}};
text(named, repmat(0.5 + count * (1 + 5 / box(4)), size(named)), cells.names(named), 'Parent', ax, 'FontSize', 8, ways{1 + level}{:});
for k = 1:numel(cells.texts)
  text('Parent', ax, 'Position', [ceil(k / count), mod(k - 1, count) + 1], 'String', cells.texts{k}, ...
    'HorizontalAlignment', 'center', 'FontSize', 8, 'Color', [1, 1, 1] * (cells.colours(k, :) * [0.3; 0.59; 0.11] < 0.5));
end
title(ax, heading, 'FontSize', 10);
if isfield(cells, 'ramp')
  fraceeg.internal.drawKey(fig, [box(1) + box(3) + 10, box(2), 11, box(4)], cells.ramp, cells.range, meaning);
end
end
