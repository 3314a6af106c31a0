function addComponent(fig, EEG, name)
%ADDCOMPONENT Make room at the right of a figure, and draw a component's map there if it has one.

panel = fraceeg.eeglab.componentMap(EEG, name);
if isempty(panel)
  return
end
frame = get(fig, 'Position');
share = frame(3) / (frame(3) + 170);
panels = findobj(fig, 'Type', 'axes');
for p = 1:numel(panels)
  set(panels(p), 'Position', get(panels(p), 'Position') .* [share, 1, share, 1]);
end
set(fig, 'Position', frame + [0, 0, 170, 0]);
ax = fraceeg.internal.axesAt(fig, [frame(3) + 5, frame(4) / 2 - 75, 150, 150]);
fraceeg.internal.drawHead(ax, panel.scalp, false);
title(ax, name, 'FontSize', 10, 'Visible', 'on');
end
