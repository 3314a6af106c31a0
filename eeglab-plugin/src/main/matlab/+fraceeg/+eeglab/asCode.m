function text = asCode(options)
%ASCODE Options as code that gives them again, each after a comma. Text never becomes code.

[~, options] = fraceeg.internal.takeOption(options, 'progress', []);
parts = cellfun(@(value) [', ' literal(value)], options, 'UniformOutput', false);
text = ['', parts{:}];
end

function text = literal(value)
if isa(value, 'string') || (ischar(value) && size(value, 1) > 1)
  value = cellstr(value);
  if isscalar(value)
    value = value{1};
  end
end
if ischar(value)
  text = ['''' strrep(value, '''', '''''') ''''];
  codes = unique(double(value(double(value) < 32)));
  for code = codes(:).'
    text = strrep(text, char(code), sprintf(''', char(%d), ''', code));
  end
  if ~isempty(codes)
    text = ['[' text ']'];
  end
elseif iscell(value)
  text = ['{' list(value) '}'];
elseif isstruct(value)
  items = [fieldnames(value), struct2cell(value)].';
  boxed = cellfun('isclass', items, 'cell');
  items(boxed) = num2cell(items(boxed));
  text = ['struct(' list(items) ')'];
elseif isempty(value)
  text = '[]';
elseif isrow(value) && numel(value) > 3 && isnumeric(value) && isequal(value, round(value(1)):value(end))
  text = sprintf('%d:%d', value(1), value(end));
elseif islogical(value) || isequaln(sscanf(sprintf('%.15g ', value), '%f'), double(value(:)))
  text = mat2str(value, 15);
else
  text = mat2str(double(value), 17);
end
end

function text = list(items)
text = strjoin(cellfun(@literal, items(:).', 'UniformOutput', false), ', ');
end
