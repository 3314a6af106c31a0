function pause(seconds)
% Stands in for a user who watches the live figure for some epochs, and then presses Stop.
builtin('pause', seconds);
fig = findall(0, 'Type', 'figure', 'Tag', 'fraceeg live');
if isempty(fig) || getappdata(fig, 'stopped')
  return
end
said = @(tag) strjoin(cellstr(get(findall(fig, 'Tag', tag), 'String'))(:).', ' ');
drawn = findall(fig, 'Type', 'axes');
if any(arrayfun(@(ax) get(ax, 'XLim')(2) >= 5 && ~strcmp(get(ax, 'Tag'), 'key'), drawn))
  assert(numel(drawn) <= 5, 'Earlier axes are left in the figure.');
  setappdata(0, 'watched', [said('status'), said('caution'), said('lines')]);
  stop = findall(fig, 'Tag', 'stop');
  feval(get(stop, 'Callback'), stop, []);
  screenshot(fig, 'monitor-live');
end
end
