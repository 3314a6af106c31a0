function yes = usable(T, method)
%USABLE For each channel and epoch of an analysis, whether a method has any value there.

values = struct2cell(T.(method));
yes = any(~isnan(cat(3, values{:})), 3);
end
