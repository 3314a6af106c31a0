function part = legendPart(traces, room)
%LEGENDPART The size in pixels of the legend of some traces, and a function that draws it from a corner.
%   Its entries flow in lines of at most ROOM pixels, which neither host's own legend does.

named = traces(~cellfun('isempty', {traces.label}));
widths = arrayfun(@(t) 34 + 6.4 * numel(regexprep(t.label, '\\[a-zA-Z]+|[{}\\^_]', '')), named);
places = zeros(numel(named), 2);
for k = 2:numel(named)
  places(k, :) = places(k - 1, :) + [widths(k - 1), 0];
  if places(k, 1) + widths(k) > room
    places(k, :) = [0, places(k, 2) + 17];
  end
end
extent = max([0, 0; places + [widths(:), repmat(17, numel(named), 1)]], [], 1);
part = struct('size', extent, 'draw', @(fig, corner) draw(fig, [corner, extent], named, places));
end

function draw(fig, box, named, places)
if isempty(named)
  return
end
ax = fraceeg.internal.axesAt(fig, box, 'Visible', 'off', 'Tag', 'key', 'XLim', [0, box(3)], 'YLim', [-box(4), 0]);
for k = 1:numel(named)
  sample = named(k);
  [x, y] = deal(places(k, 1), -places(k, 2) - 8);
  if isfield(sample, 'band') && sample.band
    [sample.x, sample.y] = deal(x + [2, 20, 20, 2], y + [-5, -5, 5, 5]);
  elseif strcmp(sample.line, 'none')
    [sample.x, sample.y] = deal(x + [14, NaN], [y, NaN]);
  else
    [sample.x, sample.y] = deal(x + [11, NaN], [y, NaN]);
    fraceeg.internal.drawTrace(ax, sample);
    [sample.x, sample.y, sample.marker] = deal(x + [2, 20], [y, y], 'none');
  end
  fraceeg.internal.drawTrace(ax, sample);
  text('Parent', ax, 'Position', [x + 25, y], 'String', sample.label, 'FontSize', 9);
end
end
