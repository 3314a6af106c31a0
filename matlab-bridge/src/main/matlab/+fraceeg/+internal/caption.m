function caption(fig, text, alarming)
%CAPTION Make room along the bottom of a figure, and write a line there.

if isempty(text)
  return
end
room = 26;
set(fig, 'Units', 'pixels');
frame = get(fig, 'Position');
share = room / frame(4);
panels = findobj(fig, 'Type', 'axes', '-not', 'Tag', 'legend', '-not', 'Tag', 'colorbar');
for k = 1:numel(panels)
  set(panels(k), 'Position', get(panels(k), 'Position') .* [1, 1 - share, 1, 1 - share] + [0, share, 0, 0]);
end
strip = axes('Parent', fig, 'Position', [0, 0, 1, share], 'Visible', 'off', 'Tag', 'caption');
write(strip, text, 0.25 * ~alarming + [0.75, 0, 0] * alarming);
end

function write(strip, line, colour)
text('Parent', strip, 'Position', [0.5, 0.55], 'String', line, 'Interpreter', 'none', ...
  'HorizontalAlignment', 'center', 'FontSize', 10, 'Color', colour);
end
