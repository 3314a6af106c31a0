% What the GitHub workflow has MATLAB run.
start_eeglab;
addpath(getenv('PLATFORMS'));
in_eeglab(getenv('EEGLAB_HOME'));
