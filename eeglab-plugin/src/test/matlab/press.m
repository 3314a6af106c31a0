function press(label, varargin)
% Presses a button in the window of findings, and answers the dialogs that follow by these steps.
global STEPS
STEPS = varargin;
button = findall(findall(0, 'Tag', 'fraceeg finding'), 'Style', 'pushbutton', 'String', label);
assert(isscalar(button), 'The finding has no button %s.', label);
feval(get(button, 'Callback'), button, []);
assert(isempty(STEPS), 'After %s, %d dialogs did not open.', label, numel(STEPS));
end
