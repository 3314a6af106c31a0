function drawKey(fig, box, ramp, range, meaning)
%DRAWKEY Draw a bar of colours with its numbers, and the lines of text that say what it shows.

ax = fraceeg.internal.axesAt(fig, box);
image('Parent', ax, 'CData', reshape(ramp, [], 1, 3), 'YData', range);
set(ax, 'XLim', [0.5, 1.5], 'YLim', range, 'YDir', 'normal', 'XTick', [], 'YAxisLocation', 'right', 'Box', 'on', ...
  'TickLength', [0, 0], 'Tag', 'key', 'FontSize', 8);
ylabel(ax, meaning, 'FontSize', 9);
end
