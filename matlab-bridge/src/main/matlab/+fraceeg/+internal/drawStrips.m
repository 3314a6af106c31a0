function fig = drawStrips(panels, name)
%DRAWSTRIPS Draw panels through time one below the other, as many as a screen holds.

heights = arrayfun(@(panel) 0.7 * double(panel.strip.height) + 62, panels);
screen = get(0, 'ScreenSize');
room = max(600, screen(4) - 150);
% The panels may shrink by a seventh before their texts touch.
panels = panels(cumsum(heights) <= max(min(1000, room * 7 / 6), heights(1)));
heights = heights(1:numel(panels));
total = sum(heights);
fig = fraceeg.internal.newFigure(name, 1100, min(total, room));
for k = 1:numel(panels)
  frame = [0.1, (total - sum(heights(1:k)) + 38) / total, 0.81, (heights(k) - 62) / total];
  ax = axes('Parent', fig, 'Box', 'off', 'TickDir', 'out', 'TickLength', [0.004, 0.004], 'FontSize', 9, 'Position', frame);
  strip = panels(k).strip;
  count = numel(strip.rows);
  if isfield(strip, 'pixels')
    drawImage(ax, panels(k), frame);
  else
    fraceeg.internal.drawPanel(ax, panels(k));
  end
  set(ax, 'XLim', strip.span, 'XTickMode', 'auto');
  if count > 0
    named = fliplr(1:double(strip.every):count);
    set(ax, 'YLim', [-count - 0.5, -0.5], 'YDir', 'normal', 'YTick', -named, 'YTickLabel', strip.rows(named), 'FontSize', 8);
  end
end
end

function drawImage(ax, panel, frame)
strip = panel.strip;
count = numel(strip.rows);
pixels = flipud(reshape(double(strip.pixels), [], count).');
if count == 1
  pixels = [pixels; pixels];
end
half = diff(strip.span) / size(pixels, 2) / 2;
image('Parent', ax, 'XData', strip.span + [half, -half], 'YData', [-count, -1] + (count == 1) * [-0.25, 0.25], ...
  'CData', mod(floor(cat(3, pixels / 65536, pixels / 256, pixels)), 256) / 255);
title(ax, panel.title, 'FontSize', 11);
xlabel(ax, panel.xlabel);
key = axes('Parent', get(ax, 'Parent'), 'Position', [frame(1) + frame(3) + 0.008, frame(2), 0.01, frame(4)]);
image('Parent', key, 'CData', reshape(strip.ramp, [], 1, 3), 'YData', strip.range);
set(key, 'XLim', [0.5, 1.5], 'YLim', strip.range, 'YDir', 'normal', 'XTick', [], 'YAxisLocation', 'right', ...
  'TickLength', [0, 0], 'FontSize', 8);
ylabel(key, panel.ylabel);
end
