function lines = textLines(words, pixels)
%TEXTLINES The lines in which a text of a figure fits into so many pixels. Empty text has none.
%   Fonts differ between hosts, so a letter is taken to be 7 pixels wide, and a line 16 high.

lines = {};
if ~isempty(words)
  unseen = numel(words) - numel(regexprep(words, '\\[a-zA-Z]+|[{}\\^_]', ''));
  lines = strtrim(fraceeg.internal.wrap({words}, floor(pixels / 7) + unseen));
end
end
