function fig = drawStrips(panels, name, fig, foot)
%DRAWSTRIPS Draw panels through time one below the other, as many as a screen holds.
%   With FIG, they fill that figure instead, above a share FOOT of its height.

width = 880;
keys = arrayfun(@(panel) fraceeg.internal.legendPart(panel.traces, width), panels);
margins = 72 + arrayfun(@(key) key.size(2), keys);
% Where the panels are of several recordings, only the caption says which is whose.
captions = repmat({{}}, size(panels));
if isfield(panels, 'caption') && nnz(strcmp({panels.title}, panels(1).title)) > 1
  captions = cellfun(@(words) {fraceeg.internal.textLines(regexprep(words, '\. .*', '.'), 1.1 * width)}, {panels.caption});
end
above = 18 * cellfun('length', captions);
heights = arrayfun(@(panel) 0.7 * double(panel.strip.height), panels) + margins + above;
screen = get(0, 'ScreenSize');
shown = max(1, nnz(cumsum(heights) <= min(1000, max(700, screen(4) - 150))));
total = sum(heights(1:shown));
names = arrayfun(@(panel) {panel.strip.rows}, panels(1:shown));
left = 24 + max([76, 6 * cellfun('length', [names{:}])]);
if nargin < 3
  fig = fraceeg.internal.newFigure(name, left + width + 120, total);
else
  frame = get(fig, 'Position');
  [shown, total, width] = deal(numel(panels), frame(4), max(100, frame(3) - left - 120));
  inner = heights - margins - above;
  heights = margins + above + inner * max(0.1, ((1 - foot) * total - sum(margins + above)) / sum(inner));
end
for k = 1:shown
  bottom = total - sum(heights(1:k));
  box = [left, bottom + margins(k) - 28, width, heights(k) - margins(k) - above(k)];
  ax = fraceeg.internal.axesAt(fig, box);
  strip = panels(k).strip;
  count = numel(strip.rows);
  meaning = fraceeg.internal.textLines(panels(k).ylabel, box(4) + 50);
  if isfield(strip, 'pixels')
    drawImage(ax, strip);
    fraceeg.internal.drawKey(fig, [left + width + 8, box(2), 11, box(4)], strip.ramp, strip.range, meaning);
  else
    fraceeg.internal.drawTraces(ax, panels(k).traces);
    ylabel(ax, meaning, 'FontSize', 9);
    keys(k).draw(fig, [left + (width - keys(k).size(1)) / 2, bottom + 2]);
  end
  set(ax, 'XLim', strip.span, 'XTickMode', 'auto');
  if count > 0
    named = fliplr(1:ceil(11 * count / box(4)):count);
    set(ax, 'YLim', [-count - 0.5, -0.5], 'YDir', 'normal', 'YTick', -named, 'YTickLabel', strip.rows(named), 'FontSize', 8);
  end
  title(ax, [captions{k}, {panels(k).title}], 'FontSize', 10);
  xlabel(ax, panels(k).xlabel);
end
if shown < numel(panels)
  fraceeg.internal.caption(fig, sprintf('Panels shown: %d of %d. The report has all of them.', shown, numel(panels)), false);
end
end

function drawImage(ax, strip)
count = numel(strip.rows);
pixels = flipud(reshape(double(strip.pixels), [], count).');
if count == 1
  pixels = [pixels; pixels];
end
half = diff(strip.span) / size(pixels, 2) / 2;
image('Parent', ax, 'XData', strip.span + [half, -half], 'YData', [-count, -1] + (count == 1) * [-0.25, 0.25], ...
  'CData', fraceeg.internal.rgbImage(pixels));
end
