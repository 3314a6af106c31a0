function waitfor(control, varargin)
% Stands in for the user: where a dialog would wait, the next step fills it in.
global STEPS COMPLAINTS
fig = ancestor(control, 'figure');
% A dialog that asks for anything has a Help button.
assert(isempty(findobj(fig, 'Tag', 'cancel')) || isscalar(findobj(fig, 'Tag', 'help')), '"%s" has no Help.', get(fig, 'Name'));
assert(isempty(regexp(words(fig), '[a-z]\.\.\. ', 'once')), 'A hint is cut off: %s', words(fig));
if isequal(STEPS, {'ok'})
  % Ok on every dialog as it is, and Cancel on one that comes back after an error.
  if strcmp(get(fig, 'Name'), 'FracEEG: error')
    COMPLAINTS{end + 1} = words(fig);
  elseif ~isempty(COMPLAINTS)
    close(fig);
  end
  return
end
assert(~isempty(STEPS), 'Unexpected dialog "%s": %s', get(fig, 'Name'), words(fig));
step = STEPS{1};
STEPS(1) = [];
assert(~isempty(strfind([get(fig, 'Name') words(fig)], step{1})), ...
  'Expected "%s", got "%s": %s', step{1}, get(fig, 'Name'), words(fig));
for k = 2:2:numel(step)
  [tag, value] = step{k:k + 1};
  if strcmp(tag, 'shot')
    screenshot(fig, value);
    continue
  end
  control = findobj(fig, 'Tag', tag);
  assert(isscalar(control) && strcmp(get(control, 'Enable'), 'on'), 'Cannot use %s.', tag);
  switch get(control, 'Style')
    case 'edit'
      set(control, 'String', value);
    case {'listbox', 'popupmenu'}
      items = cellstr(get(control, 'String'));
      value = cellstr(value);
      if any(strcmp(tag, {'feature', 'names'})) && any(value{1} == '_')
        value = cellfun(@caption_of, value, 'UniformOutput', false);
      else
        items = regexprep(items, ':.*', '');
      end
      [found, index] = ismember(value, items);
      assert(all(found), '%s offers %s', tag, strjoin(items, ', '));
      set(control, 'Value', index);
    case 'checkbox'
      set(control, 'Value', value);
  end
  if strcmp(tag, 'cancel')
    close(fig);
    return
  elseif strcmp(tag, 'help')
    eval(get(control, 'Callback'));
  elseif ~isempty(get(control, 'Callback'))
    feval(get(control, 'Callback'), control, []);
  end
end
end

function text = words(fig)
lines = arrayfun(@(one) {strjoin(cellstr(get(one, 'String'))(:).', ' ')}, findobj(fig, 'Style', 'text'));
text = '';
for k = numel(lines):-1:1
  text = [text, strtrim(lines{k}), ' '];
end
end
