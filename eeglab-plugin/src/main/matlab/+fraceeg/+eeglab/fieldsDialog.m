function [values, above] = fieldsDialog(form, fields, values)
%FIELDSDIALOG Show the fields of parameterDialog, some of them behind a button. Cancel gives no VALUES.
%   A value is text, or the cell array of names that were picked from a list.

controls = {};
front = find(~[fields.behind]);
for k = front
  controls = [controls, row(fields(k), values{k})]; %#ok<AGROW>
end
for k = 1:size(form.top, 1)
  controls = [controls, {{'style', 'text', 'string', form.top{k, 1}}, form.top{k, 2}, {}, {}}]; %#ok<AGROW>
end
if any([fields.behind])
  controls = [controls, {{}, {'style', 'pushbutton', 'string', 'More settings...', 'tag', 'more', 'callback', @more}, ...
    {}, {'style', 'text', 'string', summary(fields, values), 'tag', 'summary', 'fontsize', 8}}];
end
% inputgui widens the window until each text fits its share, so the shares follow the texts.
letters = @(column) max([0, cellfun(@wordsOf, controls(column:4:end))]);
shares = [letters(1) + 1, 24, 0.5 + 12 * (letters(3) > 0), 0.72 * letters(4) + 1];
explain = fraceeg.eeglab.helpButton(form.help, arrayfun(@(f) {[f.caption ': ' helpOf(f)]}, fields(front)));
[~, state, ~, above] = inputgui(explain{:}, 'eval', 'fraceeg.eeglab.unfoldHints();', 'title', ['FracEEG: ' form.title], 'uilist', controls, ...
  'minwidth', 8 * sum(shares), 'geometry', repmat({shares}, 1, numel(controls) / 4), 'skipline', 'off', ...
  'userdata', struct('form', form, 'fields', fields, 'values', {values}));
if isempty(above)
  values = {};
  return
end
values = state.values;
words = {'false', 'true'};
for k = front
  value = above.(fields(k).name);
  if fields(k).isFlag
    values{k} = words{1 + value};
  elseif ~ischar(value)
    values{k} = fields(k).choices{value};
  elseif ~strcmp(value, asText(values{k}))
    values{k} = strtrim(value);
  end
end
end

function count = wordsOf(control)
count = 0;
if ~isempty(control)
  count = numel(control{4});
end
end

function controls = row(f, value)
if f.isFlag
  control = {'style', 'checkbox', 'value', strcmp(value, 'true')};
elseif isempty(f.choices)
  control = {'style', 'edit', 'string', asText(value), 'horizontalalignment', 'left'};
else
  control = {'style', 'popupmenu', 'string', f.choices, 'value', max([1, find(strcmp(f.choices, value))])};
end
if strcmp(f.name, 'by')
  control = [control, {'callback', @(from, ~) set(findobj(ancestor(from, 'figure'), 'Tag', 'states'), 'String', '')}];
end
choosers = struct('file', @uigetfile, 'new_file', @uiputfile, 'folder', @(~, title, start) deal('', uigetdir(start, title)));
button = {};
if isfield(choosers, f.pick)
  button = {'style', 'pushbutton', 'string', 'Browse...', 'callback', ...
            @(from, ~) fraceeg.eeglab.browse(from, f.name, choosers.(f.pick), '*.*')};
elseif ~isempty(f.items)
  button = {'style', 'pushbutton', 'string', 'Choose...', 'tag', ['pick_' f.name], 'callback', @(from, ~) pick(from, f)};
end
tip = {'tooltipstring', helpOf(f)};
% A hint takes at most two lines. inputgui is given the longer one, and makes room for that.
hint = brief(f);
hint = strtrim(fraceeg.internal.wrap({hint}, max(56, ceil(numel(hint) / 2) + 12)));
[~, longer] = max(cellfun('length', hint));
controls = {[{'style', 'text', 'string', f.caption}, tip], [control, {'tag', f.name}, tip], button, ...
  [{'style', 'text', 'string', [hint{longer} ' '], 'fontsize', 8, 'userdata', struct('hint', {hint})}, tip]};
end

function text = helpOf(f)
text = [f.help ' Default: ' f.rule '. In scripts: ' f.name];
end

function text = asText(value)
text = value;
if iscell(value)
  text = strjoin(value, ', ');
end
end

function text = brief(f)
% What an empty field means, or else the first clause of the help; the tooltip and Help have the rest.
text = regexprep(f.help, '(\. [A-Z0-9]|[;:]| \().*|\.$', '');
if ~isempty(f.hint) && isempty(f.choices)
  text = ['Empty: ' f.hint];
elseif isempty(f.preset) && ~strcmp(f.rule, 'none')
  text = ['Empty: ' regexprep(f.rule, ';.*', '')];
end
if strcmpi(text, f.caption)
  text = '';
end
end

function text = summary(fields, values)
own = find([fields.behind] & ~cellfun(@isequal, values, {fields.preset}));
text = strjoin(arrayfun(@(k) [fields(k).caption ': ' asText(values{k})], own, 'UniformOutput', false), '; ');
end

function pick(from, f)
fig = ancestor(from, 'figure');
state = get(fig, 'UserData');
items = f.items;
if strcmp(f.list, 'states')
  by = findobj(fig, 'Tag', 'by');
  columns = cellstr(get(by, 'String'));
  items = [{}, items{strcmp(state.form.lists.columns, columns{get(by, 'Value')})}];
end
field = findobj(fig, 'Tag', f.name);
typed = strtrim(strsplit(get(field, 'String'), ','));
captions = items;
if strcmp(f.list, 'features')
  captions = state.form.lists.captions;
end
chosen = fraceeg.eeglab.pickFrom(f.list, items, typed(ismember(typed, items)), captions);
if ishandle(fig)
  state.values{strcmp({state.fields.name}, f.name)} = chosen;
  set(fig, 'UserData', state);
  set(field, 'String', asText(chosen));
end
end

function more(from, ~)
fig = ancestor(from, 'figure');
state = get(fig, 'UserData');
behind = [state.fields.behind];
fields = state.fields(behind);
[fields.behind] = deal(false);
form = state.form;
form.top = cell(0, 2);
form.title = [form.title ', more settings'];
values = fraceeg.eeglab.fieldsDialog(form, fields, state.values(behind));
if ~isempty(values) && ishandle(fig)
  state.values(behind) = values;
  set(fig, 'UserData', state);
  set(findobj(fig, 'Tag', 'summary'), 'String', summary(state.fields, state.values));
end
end
