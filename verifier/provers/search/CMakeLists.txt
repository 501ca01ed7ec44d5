torc_module()
