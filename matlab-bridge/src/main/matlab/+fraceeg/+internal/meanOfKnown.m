function means = meanOfKnown(values, dimension)
%MEANOFKNOWN The mean along a dimension of the values that are not NaN.

known = ~isnan(values);
values(~known) = 0;
means = sum(values, dimension) ./ sum(known, dimension);
end
