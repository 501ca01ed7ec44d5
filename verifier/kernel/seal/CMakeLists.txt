# The other folders of the kernel use this one privately.
torc_module()
