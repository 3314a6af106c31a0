function [names, values] = features(T)
%FEATURES The column names of all features in T, and their matrices.

names = {};
values = {};
for method = T.methods(:).'
  names = [names, strcat(method{1}, '_', fieldnames(T.(method{1})).')]; %#ok<AGROW>
  values = [values, struct2cell(T.(method{1})).']; %#ok<AGROW>
end
end
