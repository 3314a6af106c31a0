function drawGrid(ax, panel)
%DRAWGRID Draw a square of named numbers as coloured cells.

cells = panel.grid;
count = numel(cells.names);
frame = get(ax, 'Position');
room = min(0.42, 0.022 * max(cellfun('length', cells.names)));
set(ax, 'Position', frame + [room * frame(3:4), -room * frame(3:4)] .* [0.7, 1, 0.7, 1]);
image('Parent', ax, 'CData', reshape(cells.colours, count, count, 3));
set(ax, 'YDir', 'reverse', 'XLim', [0.5, count + 0.5], 'YLim', [0.5, count + 0.5], 'TickLength', [0, 0], ...
  'TickLabelInterpreter', 'none', 'XTick', [], 'YTick', 1:count, 'YTickLabel', cells.names, 'FontSize', 8);
text(1:count, repmat(count + 0.55, 1, count), cells.names, 'Parent', ax, 'Rotation', 90, ...
  'HorizontalAlignment', 'right', 'Interpreter', 'none', 'FontSize', 8);
for k = 1:count ^ 2 * (count <= 8)
  text('Parent', ax, 'Position', [ceil(k / count), mod(k - 1, count) + 1], 'String', cells.texts{k}, ...
    'HorizontalAlignment', 'center', 'FontSize', 8, 'Color', [1, 1, 1] * (cells.colours(k, 2) < 0.7));
end
title(ax, panel.title, 'FontSize', 11);
end
