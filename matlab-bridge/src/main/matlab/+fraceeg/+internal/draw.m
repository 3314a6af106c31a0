function fig = draw(panels, name)
%DRAW Draw the panels that the core describes, in a grid; or through time, in a figure of their own.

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
count = numel(panels);
across = min(count, 3 - (count == 4));
down = ceil(count / across);
crowded = any(arrayfun(@(panel) ~isempty(panel.grid) && isempty(panel.grid.texts), panels));
fig = fraceeg.internal.newFigure(name, (400 + 220 * crowded) * across, (330 + 220 * crowded) * down);
for k = 1:count
  corner = [mod(k - 1, across), down - ceil(k / across)];
  ax = axes('Parent', fig, 'Box', 'off', 'TickDir', 'out', 'FontSize', 10, ...
    'Position', [corner + [0.18, 0.17], 0.76, 0.72] ./ [across, down, across, down]);
  if isfield(panels, 'scalp') && ~isempty(panels(k).scalp)
    fraceeg.internal.drawHead(ax, panels(k));
  elseif isempty(panels(k).grid)
    fraceeg.internal.drawPanel(ax, panels(k));
  else
    fraceeg.internal.drawGrid(ax, panels(k));
  end
end
end
