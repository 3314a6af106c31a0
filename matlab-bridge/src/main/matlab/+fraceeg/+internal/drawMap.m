function fig = drawMap(T, wish)
%DRAWMAP Draw a feature over channels and time, or over channels if there is one epoch.

[values, name] = fraceeg.internal.feature(T, wish);
known = values;
known(isnan(values)) = 0;
pairs = fraceeg.internal.call(struct('op', 'pairs', 'name', name, 'channels', {T.channels}, ...
  'values', sum(known, 2) ./ sum(~isnan(values), 2)));
if ~isempty(pairs)
  fig = fraceeg.internal.draw(pairs, name);
  return
end
colours = fraceeg.internal.colours(values);
count = numel(T.channels);
fig = fraceeg.internal.newFigure(name, 820, max(300, min(640, 140 + 18 * count)));
ax = axes('Parent', fig, 'Position', [0.14, 0.15, 0.72, 0.76]);
if isscalar(T.start)
  line('Parent', ax, 'XData', values, 'YData', 1:count, 'LineStyle', 'none', 'Marker', 'o', ...
    'Color', colours.distinct(1, :), 'MarkerFaceColor', colours.distinct(1, :));
  set(ax, 'YGrid', 'on');
  xlabel(ax, fraceeg.internal.axisLabel(T, name));
else
  drawImage(ax, T, values, colours, fraceeg.internal.axisLabel(T, name));
  title(ax, name, 'Interpreter', 'none');
end
ticks = 1:ceil(count / 32):count;
set(ax, 'YDir', 'reverse', 'YLim', [0.5, count + 0.5], 'TickDir', 'out', 'Box', 'off', ...
  'TickLength', [0.004, 0.004], 'FontSize', 10, 'TickLabelInterpreter', 'none', ...
  'YTick', ticks, 'YTickLabel', T.channels(ticks));
ylabel(ax, 'channel');
end

function drawImage(ax, T, values, colours, meaning)
% Each epoch goes into the column of its time, so that gaps show.
step = max(median(diff(T.start)), (T.start(end) - T.start(1)) / 8000);
column = round((T.start - T.start(1)) / step) + 1;
shades = size(colours.ramp, 1);
shade = min(1, max(0, (values - colours.range(1)) / diff(colours.range)));
shade = round(shade * (shades - 1)) + 1;
shade(isnan(values)) = shades + 1;
cells = repmat(shades + 1, size(values, 1), column(end));
cells(:, column) = shade;
palette = [colours.ramp; colours.undefined];
image('Parent', ax, 'XData', T.start(1) + step * ([1, column(end)] - 0.5), ...
  'YData', [1, size(values, 1)], 'CData', reshape(palette(cells(:), :), [size(cells), 3]));
set(ax, 'XLim', T.start(1) + [0, column(end) * step], 'CLim', colours.range);
colormap(ax, colours.ramp);
ylabel(colorbar(ax), meaning);
xlabel(ax, 'time (s)');
end
