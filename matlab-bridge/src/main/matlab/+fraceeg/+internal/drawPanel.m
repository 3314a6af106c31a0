function drawPanel(ax, panel)
%DRAWPANEL Draw the curves and points of one panel into some axes.

traces = panel.traces;
handles = cell(size(traces));
for k = 1:numel(traces)
  t = traces(k);
  t.y(isinf(t.y)) = NaN;
  thick = isfield(t, 'thick') && t.thick;
  handles{k} = line('Parent', ax, 'XData', t.x, 'YData', t.y, 'Color', t.colour, ...
    'LineStyle', t.line, 'LineWidth', 0.5 + 0.5 * (numel(t.x) < 500) + 5 * thick, 'Marker', t.marker, ...
    'MarkerSize', 4 + 3 * isscalar(t.x), 'MarkerFaceColor', t.colour);
end
named = ~cellfun('isempty', {traces.label});
% The legend lies in one row along the top, in room that is kept free for it.
setLimits(ax, 'XLim', [traces.x], 0.04);
setLimits(ax, 'YLim', [traces.y], 0.05 + 0.17 * any(named));
x = [traces(~strcmp({traces.marker}, 'none')).x];
y = [traces.y];
if ~isempty(x) && isequal(unique(x), 1:min(8, max(x)))
  set(ax, 'XTick', 1:max(x));
end
if ~isempty(y) && max(y) == 1 && min(y) >= 0 && min(y) < 0.5
  set(ax, 'YTick', 0:0.2:1);
end
if isfield(panel, 'categories') && ~isempty(panel.categories)
  count = numel(panel.categories);
  set(ax, 'XLim', [0.5, count + 0.5], 'XTick', 1:count, 'XTickLabel', panel.categories);
end
title(ax, panel.title, 'FontSize', 11);
xlabel(ax, panel.xlabel);
ylabel(ax, panel.ylabel);
if any(named)
  key = legend(ax, [handles{named}], {traces(named).label}, 'Location', 'north', ...
    'Orientation', 'horizontal');
  % Without a frame, the key to a series of points would pass for one of them.
  frames = {'off', 'on'};
  set(key, 'Box', frames{1 + any(strcmp({traces(named).line}, 'none'))}, 'FontSize', 9);
end
end

function setLimits(ax, name, values, above)
values = values(isfinite(values));
if isempty(values)
  return
end
span = max(values) - min(values);
if span > 1e-6 * max(abs(values))
  set(ax, name, [min(values) - 0.04 * span, max(values) + above * span]);
else
  set(ax, name, values(1) + [-0.05, 0.05] * max(1, abs(values(1))));
end
end
