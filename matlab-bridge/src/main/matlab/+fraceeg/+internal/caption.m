function caption(fig, words, alarming)
%CAPTION Make a figure taller, and write some sentences along its bottom.

frame = get(fig, 'Position');
lines = fraceeg.internal.textLines(words, frame(3) - 20);
if isempty(lines)
  return
end
room = 10 + 16 * numel(lines);
share = room / (frame(4) + room);
panels = findobj(fig, 'Type', 'axes');
for k = 1:numel(panels)
  set(panels(k), 'Position', get(panels(k), 'Position') .* [1, 1 - share, 1, 1 - share] + [0, share, 0, 0]);
end
set(fig, 'Position', frame + [0, -room, 0, room]);
strip = axes('Parent', fig, 'Position', [0, 0, 1, share], 'Visible', 'off', 'Tag', 'caption');
text('Parent', strip, 'Position', [0.5, 0.55], 'String', lines, 'Interpreter', 'none', ...
  'HorizontalAlignment', 'center', 'FontSize', 9, 'Color', 0.25 * ~alarming + [0.75, 0, 0] * alarming);
end
