function values = csv_column(file, name)
%CSV_COLUMN The numbers of a column of a CSV file in which no cell holds a comma.
lines = strsplit(strtrim(fileread(file)), char(10));
cells = regexp(lines, ',', 'split');
cells = vertcat(cells{:});
assert(sum(strcmp(cells(1, :), name)) == 1, 'There is no column %s.', name);
values = str2double(cells(2:end, strcmp(cells(1, :), name)));
end
