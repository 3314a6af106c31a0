function drawGrid(ax, panel)
%DRAWGRID Draw a square of named numbers as coloured cells.

cells = panel.grid;
count = numel(cells.names);
frame = get(ax, 'Position');
room = min(0.42, 0.022 * max(cellfun('length', cells.names))) * (1 - 0.5 * isempty(cells.texts));
frame = frame + [room * frame(3:4), -room * frame(3:4)] .* [0.7, 1, 0.7, 1];
if isempty(cells.texts)
  frame(3) = 0.88 * frame(3);
  drawKey(get(ax, 'Parent'), [frame(1) + 1.04 * frame(3), frame(2), 0.04 * frame(3), frame(4)], cells.range);
end
set(ax, 'Position', frame);
image('Parent', ax, 'CData', reshape(cells.colours, count, count, 3));
set(ax, 'YDir', 'reverse', 'XLim', [0.5, count + 0.5], 'YLim', [0.5, count + 0.5], 'TickLength', [0, 0], ...
  'TickLabelInterpreter', 'none', 'XTick', [], 'YTick', 1:count, 'YTickLabel', cells.names, 'FontSize', 8);
text(1:count, repmat(count + 0.55, 1, count), cells.names, 'Parent', ax, 'Rotation', 90, ...
  'HorizontalAlignment', 'right', 'Interpreter', 'none', 'FontSize', 8);
for k = 1:numel(cells.texts)
  text('Parent', ax, 'Position', [ceil(k / count), mod(k - 1, count) + 1], 'String', cells.texts{k}, ...
    'HorizontalAlignment', 'center', 'FontSize', 8, 'Color', [1, 1, 1] * (cells.colours(k, 2) < 0.7));
end
title(ax, panel.title, 'FontSize', 11);
end

function drawKey(fig, frame, range)
scheme = fraceeg.internal.colours(range);
ax = axes('Parent', fig, 'Position', frame);
image('Parent', ax, 'CData', reshape(scheme.ramp, [], 1, 3), 'YData', range);
set(ax, 'XLim', [0.5, 1.5], 'YLim', range, 'YDir', 'normal', 'XTick', [], 'YAxisLocation', 'right', ...
  'TickLength', [0, 0], 'FontSize', 8);
end
