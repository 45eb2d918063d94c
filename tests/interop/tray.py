"""A desktop's tray, which prints the bus name of each icon that it is given."""

from gi.repository import Gio, GLib

name = "org.kde.StatusNotifierWatcher"
interface = Gio.DBusNodeInfo.new_for_xml(f"""<node><interface name="{name}">
    <method name="RegisterStatusNotifierItem"><arg type="s"/></method>
    <property name="IsStatusNotifierHostRegistered" type="b" access="read"/></interface></node>""").interfaces[0]


def register(*call):
    *_, arguments, invocation = call
    print(arguments[0], flush=True)
    invocation.return_value(None)


bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object("/StatusNotifierWatcher", interface, register, lambda *_: GLib.Variant("b", True))
Gio.bus_own_name_on_connection(bus, name, Gio.BusNameOwnerFlags.NONE)
GLib.MainLoop().run()
