function lines = wrap(paragraphs, width)
%WRAP Break paragraphs at spaces into a row of lines of about WIDTH characters.

lines = regexp(cellfun(@(text) [text ' '], paragraphs, 'UniformOutput', false), ...
  sprintf('.{0,%d}\\s|\\S+\\s', width), 'match');
lines = [lines{:}];
end
