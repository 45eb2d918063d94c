<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-latchkey-library">
    <comment>Latchkey library</comment>
    <glob pattern="*.latchkey"/>
  </mime-type>
  <mime-type type="application/x-ommem">
    <comment>Open Membership export</comment>
    <glob pattern="*.ommem"/>
    <glob pattern="*.ommem.age"/>
    <glob pattern="*.ommem.jwe"/>
  </mime-type>
</mime-info>
