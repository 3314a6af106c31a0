function fig = draw(panels, name)
%DRAW Draw the panels that the core describes, in rows; or through time, in a figure of their own.

if isfield(panels, 'strip')
  strips = ~cellfun('isempty', {panels.strip});
  if any(strips)
    if ~all(strips)
      fraceeg.internal.draw(panels(~strips), name);
    end
    fig = fraceeg.internal.drawStrips(panels(strips), name);
    return
  end
end
parts = arrayfun(@part, panels);
sizes = vertcat(parts.size);
joined = false(size(panels));
if isfield(panels, 'joined')
  joined = [panels.joined];
end
row = rowsOf(sizes(:, 1), cumsum(~joined(:)));
heights = accumarray(row, sizes(:, 2), [], @max);
widths = accumarray(row, sizes(:, 1));
shown = max(1, nnz(cumsum(heights) <= 1000));
width = max(widths(1:shown));
height = sum(heights(1:shown));
fig = fraceeg.internal.newFigure(name, width, height);
for k = find(row <= shown).'
  left = (width - widths(row(k))) / 2 + sum(sizes(row == row(k) & (1:numel(row)).' < k, 1));
  parts(k).draw(fig, [left, height - sum(heights(1:row(k) - 1)) - sizes(k, 2)]);
end
if any(row > shown)
  fraceeg.internal.caption(fig, sprintf('Panels shown: %d of %d. The report has all of them.', ...
    nnz(row <= shown), numel(row)), false);
end
end

function one = part(panel)
% Its size in pixels, and a function that draws it from a lower left corner.
if isfield(panel, 'scalp') && ~isempty(panel.scalp)
  one = fraceeg.internal.headPart(panel, 190);
elseif isempty(panel.grid)
  one = fraceeg.internal.axesPart(panel);
else
  one = fraceeg.internal.gridPart(panel);
end
end

function row = rowsOf(widths, group)
% Four of a kind make a square. Otherwise a row takes what a laptop's screen holds,
% and a GROUP of panels that does not fit into a row that is half full begins the next.
room = 1340;
if numel(widths) == 4 && sum(widths) > room && max(widths) - min(widths) < 60
  room = 2 * max(widths);
end
row = ones(size(widths));
for k = 2:numel(widths)
  taken = sum(widths(row(1:k - 1) == row(k - 1)));
  begins = group(k) ~= group(k - 1) && taken > room / 2;
  row(k) = row(k - 1) + (taken + max(widths(k), begins * sum(widths(group == group(k)))) > room);
end
end
