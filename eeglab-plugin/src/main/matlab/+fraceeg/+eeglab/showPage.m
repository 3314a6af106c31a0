function showPage(S)
%SHOWPAGE Show the page of a command that needs no dataset, whose last line is its verdict.

lines = strtrim(strsplit(strtrim(S.text), char(10)));
fraceeg.eeglab.window('fraceeg finding', 'finding', lines(end), regexprep(lines(1:end - 1), '^(\w+) +', '$1: '), cell(0, 2));
end
