function drawTraces(ax, traces)
%DRAWTRACES Draw curves, points and bands into some axes, and fit the axes to them.

for k = 1:numel(traces)
  fraceeg.internal.drawTrace(ax, traces(k));
end
[x, y] = deal([traces.x], [traces.y]);
setLimits(ax, 'XLim', x(isfinite(y)));
setLimits(ax, 'YLim', y);
x = [traces(~strcmp({traces.marker}, 'none')).x];
if ~isempty(x) && isequal(unique(x), 1:min(8, max(x)))
  set(ax, 'XTick', 1:max(x));
end
end

function setLimits(ax, name, values)
values = values(isfinite(values));
if isempty(values)
  return
end
span = max(values) - min(values);
if span > 1e-6 * max(abs(values))
  set(ax, name, [min(values) - 0.05 * span, max(values) + 0.05 * span]);
else
  set(ax, name, values(1) + [-0.05, 0.05] * max(1, abs(values(1))));
end
end
