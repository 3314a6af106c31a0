function fig = drawMap(T, wish)
%DRAWMAP Draw a feature over channels and time, or over channels if there is one epoch.

[values, name] = fraceeg.internal.feature(T, wish);
caption = fraceeg.internal.captions({name}, T);
pairs = fraceeg.internal.call(struct('op', 'pairs', 'name', name, 'channels', {T.channels}, ...
  'values', fraceeg.internal.meanOfKnown(values, 2)));
if ~isempty(pairs)
  fig = fraceeg.internal.draw(pairs, caption{1});
  return
end
colours = fraceeg.internal.colours(values);
count = numel(T.channels);
meaning = fraceeg.internal.axisLabel(T, name);
box = [28 + 8 * max(cellfun('length', T.channels)), 56, 620 - 200 * isscalar(T.start), max(200, min(540, 17 * count))];
fig = fraceeg.internal.newFigure(caption{1}, box(1) + box(3) + 120 - 90 * isscalar(T.start), box(2) + box(4) + 24);
ax = fraceeg.internal.axesAt(fig, box);
if isscalar(T.start)
  line('Parent', ax, 'XData', values, 'YData', 1:count, 'LineStyle', 'none', 'Marker', 'o', ...
    'Color', colours.distinct(1, :), 'MarkerFaceColor', colours.distinct(1, :));
  set(ax, 'YGrid', 'on');
  xlabel(ax, meaning);
else
  drawImage(ax, T, values, colours);
  fraceeg.internal.drawKey(fig, [box(1) + box(3) + 12, box(2), 14, box(4)], colours.ramp, colours.range, ...
    fraceeg.internal.textLines(meaning, box(4)));
end
ticks = 1:ceil(count / 36):count;
set(ax, 'YDir', 'reverse', 'YLim', [0.5, count + 0.5], 'TickLabelInterpreter', 'none', ...
  'YTick', ticks, 'YTickLabel', T.channels(ticks));
if ~isscalar(T.start) && any(isnan(values(:)))
  fraceeg.internal.caption(fig, 'Grey cells were rejected or have no value.', false);
end
end

function drawImage(ax, T, values, colours)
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
set(ax, 'XLim', T.start(1) + [0, column(end) * step]);
xlabel(ax, 'Time (s)');
end
