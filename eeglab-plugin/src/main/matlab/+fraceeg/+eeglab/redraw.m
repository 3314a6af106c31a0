function redraw()
%REDRAW Update EEGLAB's window, which raises it, and bring a figure and a finding just shown back in front.

current = get(0, 'CurrentFigure');
evalin('base', 'eeglab(''redraw'');');
if ~isempty(current) && ishandle(current) && strcmp(get(current, 'Tag'), 'fraceeg')
  fig = current;
  figure(fig);
end
fig = findall(0, 'Type', 'figure', 'Tag', 'fraceeg finding');
if ~isempty(fig)
  figure(fig);
end
end
