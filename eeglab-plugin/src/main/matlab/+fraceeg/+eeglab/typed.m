function value = typed(text, ifEmpty)
%TYPED What was typed into a field: numbers if it lists numbers and ranges, or else the text.
%   It is never evaluated.

value = strtrim(text);
if ~isempty(value)
  value = fraceeg.internal.call(struct('op', 'typed', 'text', value));
elseif nargin > 1
  value = ifEmpty;
end
end
