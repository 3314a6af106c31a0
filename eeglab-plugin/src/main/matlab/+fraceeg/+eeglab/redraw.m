function redraw()
%REDRAW Update EEGLAB's window, which raises it, and bring a figure just drawn back in front.

fig = get(0, 'CurrentFigure');
evalin('base', 'eeglab(''redraw'');');
if ~isempty(fig) && ishandle(fig) && strcmp(get(fig, 'Tag'), 'fraceeg')
  figure(fig);
end
end
