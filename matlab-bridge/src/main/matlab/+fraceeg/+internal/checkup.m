function r = checkup(source, fetch, options)
%CHECKUP Check data that has been described to the core, and draw the figure if asked.

[draws, options] = fraceeg.internal.takeOption(options, 'plot', false);
draws = fraceeg.internal.isOn('plot', draws);
r = fraceeg.internal.job(struct('op', 'checkup', 'source', source, 'options', {options}), fetch, false);
r.findings = [r.findings{:}];
if draws && ~isempty(r.panels)
  fraceeg.internal.draw(r.panels, 'check');
end
r = rmfield(r, 'panels');
end
