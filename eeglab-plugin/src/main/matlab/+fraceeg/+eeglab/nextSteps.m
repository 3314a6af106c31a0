function next = nextSteps(step)
%NEXTSTEPS The buttons that follow a step: a row for each, with its label and that of its menu entry.

map = {'Map another feature...', 'Scalp map...'};
fit = {'Look at a fit...', 'Fit and spectrum of a channel...'};
compare = {'Ask another question...', 'Compare states...'};
same = @(label) {label, label};
switch step
  case 'analyze'
    next = [map; fit; same('Check a channel...'); same('Compare states...'); same('Export table...')];
  case 'study'
    next = [compare; map; same('Correlate features...'); same('Export table...'); same('Predict episodes...')];
  case {'compare', 'correlate'}
    next = [compare; map; same('Train a classifier...'); same('Export table...')];
  case 'train'
    next = [same('Predict episodes...'); compare; same('Export table...')];
  case 'export'
    next = [compare; map];
  case {'sweep', 'timecourse', 'predict'}
    next = same('Analyze...');
  case 'monitor'
    next = {'Monitor again...', 'Monitor a stream...'};
  otherwise
    next = cell(0, 2);
end
end
