function drawHead(ax, panel)
%DRAWHEAD Draw a map of the scalp that the core has coloured, with its key.

map = panel.scalp;
frame = get(ax, 'Position');
set(ax, 'Position', frame + [-0.2, -0.12, 0, 0.12] .* frame([3, 4, 3, 4]));
side = sqrt(numel(map.pixels));
pixels = reshape(map.pixels, side, side).';
image('Parent', ax, 'XData', [-1, 1], 'YData', [-1, 1], ...
      'CData', flip(mod(floor(cat(3, pixels / 65536, pixels / 256, pixels)), 256) / 255, 1));
turn = linspace(0, 2 * pi, 200);
line('Parent', ax, 'XData', [cos(turn), NaN, -0.11, 0, 0.11], 'YData', [sin(turn), NaN, 1, 1.14, 1], ...
     'Color', [0.1, 0.1, 0.1], 'LineWidth', 2);
line('Parent', ax, 'XData', map.places(:, 1), 'YData', map.places(:, 2), 'LineStyle', 'none', ...
     'Marker', '.', 'Color', 'k');
line('Parent', ax, 'XData', map.places(map.marked, 1), 'YData', map.places(map.marked, 2), 'LineStyle', 'none', ...
     'Marker', 'o', 'MarkerSize', 6, 'Color', 'k', 'MarkerFaceColor', 'w');
set(ax, 'XLim', [-1.1, 1.1], 'YLim', [-1.1, 1.2], 'YDir', 'normal', 'DataAspectRatio', [1, 1, 1], 'Visible', 'off');
title(ax, panel.title, 'FontSize', 11, 'Visible', 'on');

if isfield(map, 'note')
  text('Parent', ax, 'Position', [0, -1.2], 'String', map.note, 'Interpreter', 'none', ...
    'HorizontalAlignment', 'center', 'FontSize', 9);
end

key = axes('Parent', get(ax, 'Parent'), 'Position', [frame(1) + 0.8 * frame(3), frame(2), 0.04 * frame(3), 0.85 * frame(4)]);
image('Parent', key, 'CData', reshape(map.ramp, [], 1, 3), 'YData', map.range);
set(key, 'XLim', [0.5, 1.5], 'YLim', map.range, 'YDir', 'normal', 'XTick', [], 'YAxisLocation', 'right', ...
    'TickLength', [0, 0], 'FontSize', 9);
ylabel(key, panel.ylabel);
end
