function goesOn = showLive(fig, news, panels)
%SHOWLIVE Show a monitor's news in the figure of liveFigure, and say whether the user lets it go on.
%   PANELS() gives the latest panels. Drawing is slow, so it gets at most half of the time.

goesOn = ishandle(fig) && ~getappdata(fig, 'stopped');
if ~goesOn
  return
end
live = getappdata(fig, 'live');
status = news.status;
live.stale = live.stale || ~isempty(status);
if isempty(status) && isempty(live.status) && news.found
  status = live.waiting;
end
if ~isempty(status)
  live.status = status;
  set(findall(fig, 'Tag', 'status'), 'String', {status});
end
if ~isempty(news.lines)
  % MATLAB reads a line of a list as a page if it begins with <html>, so each begins with a space.
  live.lines = [live.lines(max(1, end - 199):end), strcat({' '}, reshape(fraceeg.internal.wrap(news.lines, 150), 1, []))];
  count = numel(live.lines);
  set(findall(fig, 'Tag', 'lines'), 'String', live.lines, 'Value', count, 'ListboxTop', max(1, count - 3));
end
if live.stale && toc(live.drawn) >= live.rest
  began = tic;
  old = findall(fig, 'Type', 'axes');
  fraceeg.internal.drawStrips(panels(), '', fig, live.share);
  delete(old);
  drawnow();
  [live.stale, live.drawn, live.rest] = deal(false, tic, max(0.5, toc(began)));
end
if ishandle(fig)
  setappdata(fig, 'live', live);
end
end
