function drawTrace(ax, t)
%DRAWTRACE Draw one curve, set of points or band.

t.y(isinf(t.y)) = NaN;
if isfield(t, 'band') && t.band
  patch('Parent', ax, 'XData', t.x, 'YData', t.y, 'FaceColor', t.colour, 'FaceAlpha', 0.2, 'EdgeColor', 'none');
else
  thick = isfield(t, 'thick') && t.thick;
  line('Parent', ax, 'XData', t.x, 'YData', t.y, 'Color', t.colour, 'DisplayName', t.label, ...
    'LineStyle', t.line, 'LineWidth', 0.5 + 0.5 * (numel(t.x) < 500) + 5 * thick, 'Marker', t.marker, ...
    'MarkerSize', 4 + 2 * isscalar(t.x), 'MarkerFaceColor', t.colour);
end
end
