"""An audit hook that keeps the traced process on this machine. Processes that a test starts are not covered."""

import ipaddress

ADDRESS_EVENTS = {"socket.connect", "socket.bind", "socket.sendto", "socket.sendmsg"}
LOOKUP_EVENTS = {"socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"}


def is_loopback(host):
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host in ("localhost", None)


def refuse_network(event, arguments):
    if event in LOOKUP_EVENTS:
        host = arguments[0]
    elif event in ADDRESS_EVENTS and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    if not is_loopback(host):
        raise OSError(f"The benchmark runs tests offline, and {host!r} is not a loopback address.")
