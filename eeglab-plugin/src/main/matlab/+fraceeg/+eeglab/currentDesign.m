function design = currentDesign(STUDY)
%CURRENTDESIGN A STUDY's current design; a struct without fields if it has none.

design = struct();
if all(isfield(STUDY, {'design', 'currentdesign'})) && isscalar(STUDY.currentdesign) ...
    && any(STUDY.currentdesign == 1:numel(STUDY.design))
  design = STUDY.design(STUDY.currentdesign);
end
end
