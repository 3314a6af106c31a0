function sentences = worded(warnings)
%WORDED Warnings as a row of sentences that name the fields of the dialogs.
%   A field lead, if they have one, comes before each.

parts = repmat({''}, 1, numel(warnings));
if isfield(warnings, 'parts')
  parts = {warnings.parts};
end
sentences = fraceeg.internal.call(struct('op', 'worded', 'parts', {parts}, 'messages', {{warnings.message}}));
if isfield(warnings, 'lead')
  sentences = strcat({warnings.lead}, sentences);
end
end
