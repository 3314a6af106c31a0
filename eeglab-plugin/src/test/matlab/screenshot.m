function screenshot(fig, name)
% Saves a window into the folder that SCREENSHOTS names, if it is set. Needs ImageMagick.
if ~isempty(getenv('SCREENSHOTS'))
  % Without a window manager nothing can be raised, so the other windows are hidden.
  others = setdiff(findall(0, 'Type', 'figure', 'Visible', 'on'), fig);
  set(others, 'Visible', 'off');
  set(fig, 'Units', 'pixels', 'MenuBar', 'none', 'ToolBar', 'none');
  title = get(fig, 'Name');
  set(fig, 'NumberTitle', 'off', 'Name', 'shot');
  drawnow();
  pause(1);
  system(sprintf('import -window shot "%s/%s.png"', getenv('SCREENSHOTS'), name));
  set(fig, 'Name', title);
  set(others, 'Visible', 'on');
end
end
