function drawHead(ax, map, electrodes)
%DRAWHEAD Draw a map of the scalp that the core has coloured, with its contours and, if wanted, its ELECTRODES.

if ~isfield(map, 'outline')
  % A result that an earlier release saved has neither lines nor a radius.
  turn = linspace(0, 2 * pi, 200);
  [map.outline, map.contours, map.radius] = deal([cos(turn); sin(turn)], NaN(2, 1), 1);
end
side = sqrt(numel(map.pixels));
centres = [-1, 1] * map.radius * (1 - 1 / side);
image('Parent', ax, 'XData', centres, 'YData', centres, ...
  'CData', fraceeg.internal.rgbImage(flipud(reshape(map.pixels, side, side).')));
line('Parent', ax, 'XData', map.contours(1, :), 'YData', map.contours(2, :), 'Color', [0.25, 0.25, 0.25], 'LineWidth', 0.5);
line('Parent', ax, 'XData', map.outline(1, :), 'YData', map.outline(2, :), 'Color', [0.1, 0.1, 0.1], 'LineWidth', 1.5);
if electrodes
  dense = size(map.places, 1) > 70;
  line('Parent', ax, 'XData', map.places(:, 1), 'YData', map.places(:, 2), 'LineStyle', 'none', ...
    'Marker', '.', 'MarkerSize', 7 - 3 * dense, 'Color', 'k');
  line('Parent', ax, 'XData', map.places(map.marked, 1), 'YData', map.places(map.marked, 2), 'LineStyle', 'none', ...
    'Marker', 'o', 'MarkerSize', 6 - 2 * dense, 'Color', 'k', 'MarkerFaceColor', 'w');
end
reach = [-1, 1] * max(1.15, map.radius);
set(ax, 'XLim', reach, 'YLim', reach, 'YDir', 'normal', 'DataAspectRatio', [1, 1, 1], 'Visible', 'off');
end
