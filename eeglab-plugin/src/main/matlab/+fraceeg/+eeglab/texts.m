function values = texts(values)
%TEXTS A cell array of EEGLAB's names and numbers, as text. Anything else becomes empty.

values = cellfun(@asText, values, 'UniformOutput', false);
end

function text = asText(value)
if iscell(value) && isscalar(value)
  value = value{1};
end
text = '';
if isempty(value)
  return
elseif (isnumeric(value) || islogical(value)) && isscalar(value)
  text = sprintf('%.15g', value);
elseif (ischar(value) && isrow(value)) || (isa(value, 'string') && isscalar(value))
  text = strtrim(char(value));
end
if isempty(text)
  text = '';
end
end
