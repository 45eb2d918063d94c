<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Latchkey</source>
        <translation>Acerca de Latchkey</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versión %1</translation>
    </message>
    <message>
        <source>A podcast player and feed reader that also opens the feeds you pay for.</source>
        <translation>Un reproductor de pódcast y lector de canales que también abre los canales por los que pagas.</translation>
    </message>
    <message>
        <source>Latchkey is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Latchkey es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior. Se ofrece sin garantía.</translation>
    </message>
</context>
<context>
    <name>AccessCard</name>
    <message>
        <source>Reconnect</source>
        <translatorcomment>This whole catalogue is model-made. No native speaker has reviewed it.</translatorcomment>
        <translation>Reconectar</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unirse</translation>
    </message>
    <message>
        <source>Use my %1 login</source>
        <translation>Usar mi acceso de %1</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gestionar</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
</context>
<context>
    <name>AccountDialog</name>
    <message>
        <source>Log in again</source>
        <translation>Volver a iniciar sesión</translation>
    </message>
    <message>
        <source>Add a reader account</source>
        <translation>Añadir una cuenta de lector</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>What you have changed meanwhile is kept, and is sent afterwards.</source>
        <translation>Lo que hayas cambiado mientras tanto se conserva y se envía después.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Sincroniza tus lecturas con tus otros dispositivos mediante Miniflux o FreshRSS. Los canales con inicio de sesión se quedan en este equipo.</translation>
    </message>
    <message>
        <source>The address at which you open it</source>
        <translation>La dirección en la que lo abres</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password for its API</source>
        <translation>Contraseña de su API</translation>
    </message>
</context>
<context>
    <name>AccountSettings</name>
    <message>
        <source>Reader account</source>
        <translation>Cuenta de lector</translation>
    </message>
    <message>
        <source>Syncing as %1.</source>
        <translation>Sincronizando como %1.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Sincroniza tus lecturas con tus otros dispositivos mediante Miniflux o FreshRSS. Los canales con inicio de sesión se quedan en este equipo.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Volver a iniciar sesión…</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>Añadir una cuenta…</translation>
    </message>
    <message>
        <source>Remove the account…</source>
        <translation>Quitar la cuenta…</translation>
    </message>
</context>
<context>
    <name>AddFeedDialog</name>
    <message>
        <source>Add a feed</source>
        <translation>Añadir un canal</translation>
    </message>
    <message>
        <source>Address of %1</source>
        <translation>Dirección de %1</translation>
    </message>
    <message>
        <source>Connect to %1</source>
        <translation>Conectar con %1</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Suscribirse</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Address of a feed or a website</source>
        <translation>Dirección de un canal o de un sitio web</translation>
    </message>
    <message>
        <source>Your personal feed address</source>
        <translation>Tu dirección personal del canal</translation>
    </message>
    <message>
        <source>This address is private</source>
        <translation>Esta dirección es privada</translation>
    </message>
    <message>
        <source>A personal address works like a password, so it goes into the keychain.</source>
        <translation>Una dirección personal funciona como una contraseña, así que se guarda en el llavero.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Send it unencrypted anyway, for this feed</source>
        <translation>Enviar sin cifrar de todos modos, para este canal</translation>
    </message>
    <message>
        <source>Trust this certificate, for this feed</source>
        <translation>Confiar en este certificado, para este canal</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>En la cuenta %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Un canal con inicio de sesión se queda en este equipo.</translation>
    </message>
</context>
<context>
    <name>AdoptDialog</name>
    <message>
        <source>Your login opens more shows</source>
        <translation>Tu acceso abre más programas</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>%1 shares its membership with these shows. Tick those that you want to follow as a member.</source>
        <translation>%1 comparte su membresía con estos programas. Marca los que quieras seguir como miembro.</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Conectado</translation>
    </message>
</context>
<context>
    <name>ArticleMenu</name>
    <message>
        <source>Open the link</source>
        <translation>Abrir el enlace</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Ampliar la imagen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Seleccionar todo</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Buscar en el texto</translation>
    </message>
</context>
<context>
    <name>BookmarkCard</name>
    <message>
        <source>Play from %1</source>
        <translation>Reproducir desde %1</translation>
    </message>
    <message>
        <source>Change the note</source>
        <translation>Cambiar la nota</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Quitar el marcador</translation>
    </message>
</context>
<context>
    <name>BookmarksPage</name>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Search the bookmarks</source>
        <translation>Buscar en los marcadores</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>No hay marcadores</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Press Ctrl+B while listening to mark a moment.</source>
        <translation>Pulsa Ctrl+B mientras escuchas para marcar un momento.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
</context>
<context>
    <name>BroadcastCard</name>
    <message>
        <source>Tune in</source>
        <translation>Sintonizar</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
</context>
<context>
    <name>BulkBar</name>
    <message numerus="yes">
        <source>%Ln item(s) selected</source>
        <translation>
            <numerusform>%Ln elemento seleccionado</numerusform>
            <numerusform>%Ln elementos seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>Marcar como no leído</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marcar como leído</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Quitar la estrella</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Destacar</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Quitar de la cola</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Añadir a la cola</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Eliminar la descarga</translation>
    </message>
</context>
<context>
    <name>CheckoutDialog</name>
    <message>
        <source>Join %1</source>
        <translation>Unirse a %1</translation>
    </message>
    <message>
        <source>Pay in the browser</source>
        <translation>Pagar en el navegador</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>Dejar de esperar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Buy it as a gift</source>
        <translation>Comprar como regalo</translation>
    </message>
    <message>
        <source>Only the person whom you name can redeem it.</source>
        <translation>Solo puede canjearlo la persona que indiques.</translation>
    </message>
    <message>
        <source>The recipient&apos;s email address</source>
        <translation>Correo electrónico del destinatario</translation>
    </message>
    <message>
        <source>A message</source>
        <translation>Un mensaje</translation>
    </message>
    <message>
        <source>Waiting for the publisher to confirm your payment.</source>
        <translation>Esperando a que el editor confirme tu pago.</translation>
    </message>
</context>
<context>
    <name>ChooseImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Libraries, memberships and feed lists (%1)</source>
        <translation>Bibliotecas, membresías y listas de canales (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos los archivos (%1)</translation>
    </message>
</context>
<context>
    <name>ComposeDialog</name>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Publicar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Content warning, if it needs one</source>
        <translation>Aviso de contenido, si hace falta</translation>
    </message>
    <message>
        <source>Text of the post</source>
        <translation>Texto de la publicación</translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) too long</source>
        <translation>
            <numerusform>Sobra %Ln carácter</numerusform>
            <numerusform>Sobran %Ln caracteres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) left</source>
        <translation>
            <numerusform>Queda %Ln carácter</numerusform>
            <numerusform>Quedan %Ln caracteres</numerusform>
        </translation>
    </message>
    <message>
        <source>Discard the draft</source>
        <translation>Descartar el borrador</translation>
    </message>
    <message>
        <source>Who sees it</source>
        <translation>Quién la ve</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Como siempre</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todo el mundo</translation>
    </message>
    <message>
        <source>Everyone, unlisted</source>
        <translation>Todo el mundo, sin listar</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Solo seguidores</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Solo las personas mencionadas</translation>
    </message>
</context>
<context>
    <name>ConfirmLoginDialog</name>
    <message>
        <source>Connect to %1?</source>
        <translation>¿Conectar con %1?</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>The page at %1 has sent a login for the feed on %2.</source>
        <translation>La página de %1 ha enviado un acceso para el canal de %2.</translation>
    </message>
    <message>
        <source>While you are connected, the publisher can tell that it is you who fetches this feed and its episodes. You can disconnect at any time.</source>
        <translation>Mientras dure la conexión, el editor sabrá que eres tú quien pide este canal y sus episodios. Puedes desconectarte cuando quieras.</translation>
    </message>
</context>
<context>
    <name>ConsentTicks</name>
    <message>
        <source>Let %1 have this login</source>
        <translation>Dar este acceso a %1</translation>
    </message>
    <message>
        <source>Tell the publisher my fediverse account</source>
        <translation>Comunicar mi cuenta del fediverso al editor</translation>
    </message>
</context>
<context>
    <name>CoverGrid</name>
    <message>
        <source>Shows</source>
        <translation>Programas</translation>
    </message>
</context>
<context>
    <name>CueView</name>
    <message>
        <source>Search the transcript</source>
        <translation>Buscar en la transcripción</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcripción</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Open the chapter&apos;s link</source>
        <translation>Abrir el enlace del capítulo</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>Reproducir %1</translation>
    </message>
</context>
<context>
    <name>DirectoryDialog</name>
    <message>
        <source>Find a podcast</source>
        <translation>Buscar un pódcast</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Suscribirse</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Name of a show</source>
        <translation>Nombre de un programa</translation>
    </message>
    <message>
        <source>What you search for is sent to %1.</source>
        <translation>Lo que busques se envía a %1.</translation>
    </message>
    <message>
        <source>Popular in %1</source>
        <translation>Populares en %1</translation>
    </message>
    <message>
        <source>All genres</source>
        <translation>Todos los géneros</translation>
    </message>
    <message>
        <source>Arts</source>
        <translation>Arte</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Negocios</translation>
    </message>
    <message>
        <source>Comedy</source>
        <translation>Humor</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Educación</translation>
    </message>
    <message>
        <source>Fiction</source>
        <translation>Ficción</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Salud</translation>
    </message>
    <message>
        <source>History</source>
        <comment>genre</comment>
        <translation>Historia</translation>
    </message>
    <message>
        <source>Children and family</source>
        <translation>Niños y familia</translation>
    </message>
    <message>
        <source>Leisure</source>
        <translation>Ocio</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Noticias</translation>
    </message>
    <message>
        <source>Religion</source>
        <translation>Religión</translation>
    </message>
    <message>
        <source>Science</source>
        <translation>Ciencia</translation>
    </message>
    <message>
        <source>Society and culture</source>
        <translation>Sociedad y cultura</translation>
    </message>
    <message>
        <source>Sport</source>
        <translation>Deportes</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>True crime</source>
        <translation>Crímenes reales</translation>
    </message>
    <message>
        <source>TV and film</source>
        <translation>Televisión y cine</translation>
    </message>
</context>
<context>
    <name>DownloadSettings</name>
    <message>
        <source>Downloads</source>
        <translation>Descargas</translation>
    </message>
    <message>
        <source>Downloads at a time</source>
        <translation>Descargas simultáneas</translation>
    </message>
    <message>
        <source>Disk space</source>
        <translation>Espacio en disco</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>%L1 GB</source>
        <translation>%L1 GB</translation>
    </message>
    <message>
        <source>At the limit, played episodes are deleted, oldest first. Starred and queued ones always stay. Automatic downloads are set for each show, in its settings.</source>
        <translation>Al llegar al límite se borran los episodios escuchados, empezando por los más antiguos. Los destacados y los de la cola se conservan siempre. Las descargas automáticas se configuran en los ajustes de cada programa.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Carpeta: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>Use the usual folder</source>
        <translation>Usar la carpeta habitual</translation>
    </message>
    <message>
        <source>Folder for downloads</source>
        <translation>Carpeta de descargas</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Everything, for another Latchkey</source>
        <translation>Todo, para otro Latchkey</translation>
    </message>
    <message>
        <source>Subscriptions, progress, settings and every login, in one encrypted file.</source>
        <translation>Suscripciones, progreso, ajustes y todos los accesos, en un archivo cifrado.</translation>
    </message>
    <message>
        <source>Subscriptions, for any app</source>
        <translation>Suscripciones, para cualquier aplicación</translation>
    </message>
    <message>
        <source>An OPML list of public addresses.</source>
        <translation>Una lista OPML de direcciones públicas.</translation>
    </message>
    <message>
        <source>Memberships, for another Open Membership app</source>
        <translation>Membresías, para otra aplicación de Open Membership</translation>
    </message>
    <message>
        <source>Include personal addresses</source>
        <translation>Incluir las direcciones personales</translation>
    </message>
    <message>
        <source>Sign the file</source>
        <translation>Firmar el archivo</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>age (recommended)</source>
        <translation>age (recomendado)</translation>
    </message>
    <message>
        <source>JWE</source>
        <translation>JWE</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>FediverseDialog</name>
    <message>
        <source>What your timeline shows</source>
        <translation>Qué muestra tu cronología</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Your account</source>
        <translation>Tu cuenta</translation>
    </message>
    <message>
        <source>Your server or handle</source>
        <translation>Tu servidor o tu identificador</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>Cerrar sesión</translation>
    </message>
    <message>
        <source>Publishers, without an account</source>
        <translation>Editores, sin cuenta</translation>
    </message>
    <message>
        <source>Stop following %1</source>
        <translation>Dejar de seguir a %1</translation>
    </message>
    <message>
        <source>A handle or an address</source>
        <translation>Un identificador o una dirección</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Seguir</translation>
    </message>
</context>
<context>
    <name>FeedHeader</name>
    <message>
        <source>Review devices</source>
        <translation>Revisar dispositivos</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>See the certificate…</source>
        <translation>Ver el certificado…</translation>
    </message>
</context>
<context>
    <name>FeedMenu</name>
    <message>
        <source>Rename the folder…</source>
        <translation>Renombrar la carpeta…</translation>
    </message>
    <message>
        <source>Remove the folder</source>
        <translation>Eliminar la carpeta</translation>
    </message>
    <message>
        <source>Feed settings…</source>
        <translation>Ajustes del canal…</translation>
    </message>
    <message>
        <source>Open the website</source>
        <translation>Abrir el sitio web</translation>
    </message>
    <message>
        <source>Connect other shows…</source>
        <translation>Conectar otros programas…</translation>
    </message>
    <message>
        <source>Plans, gifts and licence…</source>
        <translation>Planes, regalos y licencia…</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Cancelar la suscripción</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Iniciar sesión en el sitio web…</translation>
    </message>
    <message>
        <source>Stop trusting its certificate</source>
        <translation>Dejar de confiar en su certificado</translation>
    </message>
    <message>
        <source>About this feed</source>
        <translation>Acerca de este canal</translation>
    </message>
</context>
<context>
    <name>FeedSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Ajustes de %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As the publisher has it</source>
        <translation>El que indica el editor</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Such as News/Local</source>
        <translation>Por ejemplo, Noticias/Local</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>Change the address…</source>
        <translation>Cambiar la dirección…</translation>
    </message>
    <message>
        <source>The login is bound to this address. Disconnect to change it.</source>
        <translation>El acceso está ligado a esta dirección. Desconéctate para cambiarla.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Avisarme de las novedades</translation>
    </message>
    <message>
        <source>Add a keyword rule</source>
        <translation>Añadir una regla de palabras</translation>
    </message>
    <message>
        <source>Fetch the full text of articles</source>
        <translation>Obtener el texto completo de los artículos</translation>
    </message>
    <message>
        <source>Change its address on the server.</source>
        <translation>Cambia su dirección en el servidor.</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>En la cuenta %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Un canal con inicio de sesión se queda en este equipo.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>Buscar en el texto</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Coincidencia anterior</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Coincidencia siguiente</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>FolderSyncSettings</name>
    <message>
        <source>Sync between computers</source>
        <translation>Sincronizar entre ordenadores</translation>
    </message>
    <message>
        <source>Choose a folder that Syncthing, Nextcloud or Dropbox mirrors, and give each computer the same passphrase. Subscriptions, their settings, marks, positions and the queue go through it, encrypted.</source>
        <translation>Elige una carpeta que Syncthing, Nextcloud o Dropbox replique, y da a cada ordenador la misma frase de contraseña. Por ella pasan, cifrados, las suscripciones, sus ajustes, las marcas, las posiciones y la cola.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Carpeta: %1</translation>
    </message>
    <message>
        <source>Several random words make a good one. You are asked for it only this once, and it cannot be recovered.</source>
        <translation>Varias palabras al azar forman una buena. Solo se te pide esta vez y no se puede recuperar.</translation>
    </message>
    <message>
        <source>Also sync logins</source>
        <translation>Sincronizar también los accesos</translation>
    </message>
    <message>
        <source>Personal addresses, passwords and PodPass tokens, between the computers that have this on. A membership that is bound to a device has to be connected on each.</source>
        <translation>Direcciones personales, contraseñas y tokens de PodPass, entre los ordenadores que lo tengan activado. Una membresía ligada a un dispositivo hay que conectarla en cada uno.</translation>
    </message>
    <message>
        <source>Start syncing</source>
        <translation>Empezar a sincronizar</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Dejar de sincronizar</translation>
    </message>
    <message>
        <source>Folder for sync</source>
        <translation>Carpeta de sincronización</translation>
    </message>
</context>
<context>
    <name>GalleryDialog</name>
    <message>
        <source>Previous picture</source>
        <translation>Imagen anterior</translation>
    </message>
    <message>
        <source>Next picture</source>
        <translation>Imagen siguiente</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>No se pudo cargar la imagen.</translation>
    </message>
</context>
<context>
    <name>GateCard</name>
    <message>
        <source>Unlocking…</source>
        <translation>Desbloqueando…</translation>
    </message>
    <message>
        <source>The full text could not be fetched.</source>
        <translation>No se pudo obtener el texto completo.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unirse</translation>
    </message>
    <message>
        <source>See plans</source>
        <translation>Ver planes</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The file&apos;s passphrase</source>
        <translation>Frase de contraseña del archivo</translation>
    </message>
</context>
<context>
    <name>ImportRow</name>
    <message>
        <source>You already have a login for this. Tick to replace it.</source>
        <translation>Ya tienes un acceso para esto. Márcalo para sustituirlo.</translation>
    </message>
    <message>
        <source>Keep the key</source>
        <translation>Conservar la clave</translation>
    </message>
    <message>
        <source>Choose this if the old machine is being retired. This one takes over its key and its place.</source>
        <translation>Elige esto si vas a retirar el equipo antiguo. Este hereda su clave y su plaza.</translation>
    </message>
    <message>
        <source>Rotate to a new key</source>
        <translation>Cambiar a una clave nueva</translation>
    </message>
    <message>
        <source>This machine gets a key of its own. The old machine loses its place, and counts as another device if it logs in again.</source>
        <translation>Este equipo obtiene su propia clave. El antiguo pierde su plaza y contará como otro dispositivo si vuelve a iniciar sesión.</translation>
    </message>
</context>
<context>
    <name>ItemHeader</name>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Quitar de la cola</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Añadir a la cola</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Poner a continuación</translation>
    </message>
    <message>
        <source>Resume download</source>
        <translation>Reanudar la descarga</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Cancel download</source>
        <translation>Cancelar la descarga</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Eliminar la descarga</translation>
    </message>
</context>
<context>
    <name>ItemList</name>
    <message>
        <source>Items</source>
        <translation>Elementos</translation>
    </message>
</context>
<context>
    <name>ItemMenu</name>
    <message>
        <source>Mark as unread</source>
        <translation>Marcar como no leído</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marcar como leído</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Quitar la estrella</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Destacar</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Quitar de la cola</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Añadir a la cola</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Pause download</source>
        <translation>Pausar la descarga</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Eliminar la descarga</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Share as a post…</source>
        <translation>Compartir en una publicación…</translation>
    </message>
</context>
<context>
    <name>ItemPage</name>
    <message>
        <source>Mark as unread</source>
        <translation>Marcar como no leído</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marcar como leído</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Quitar la estrella</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Destacar</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcripción</translation>
    </message>
    <message>
        <source>Show the feed&apos;s text</source>
        <translation>Mostrar el texto del canal</translation>
    </message>
    <message>
        <source>Show the full text</source>
        <translation>Mostrar el texto completo</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Compartir en una publicación</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Unread. %1</source>
        <translation>No leído. %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Play from %1</source>
        <translation>Reproducir desde %1</translation>
    </message>
</context>
<context>
    <name>KeychainDialog</name>
    <message>
        <source>Unlock your logins</source>
        <translation>Desbloquea tus accesos</translation>
    </message>
    <message>
        <source>Keep logins in a vault file</source>
        <translation>Guardar los accesos en una caja fuerte</translation>
    </message>
    <message>
        <source>The login cannot be stored</source>
        <translation>No se puede guardar el acceso</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Make the vault</source>
        <translation>Crear la caja fuerte</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>The vault is an encrypted file beside your library. Latchkey asks for its passphrase at each start.</source>
        <translation>La caja fuerte es un archivo cifrado junto a tu biblioteca. Latchkey pide su frase de contraseña en cada inicio.</translation>
    </message>
    <message>
        <source>The vault&apos;s passphrase</source>
        <translation>Frase de contraseña de la caja fuerte</translation>
    </message>
    <message>
        <source>They last, under a passphrase of your choice.</source>
        <translation>Se conservan, con la frase de contraseña que elijas.</translation>
    </message>
    <message>
        <source>Use until Latchkey closes</source>
        <translation>Usar hasta cerrar Latchkey</translation>
    </message>
    <message>
        <source>The subscription stays, and asks you to connect again next time.</source>
        <translation>La suscripción se mantiene y te pedirá conectar de nuevo la próxima vez.</translation>
    </message>
</context>
<context>
    <name>LatestShows</name>
    <message>
        <source>Latest shows</source>
        <translation>Programas recientes</translation>
    </message>
</context>
<context>
    <name>ListBar</name>
    <message>
        <source>Forget this search</source>
        <translation>Olvidar esta búsqueda</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>Guardar esta búsqueda</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtrar y ordenar</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Marcar todo como leído</translation>
    </message>
    <message>
        <source>Refresh this feed</source>
        <translation>Actualizar este canal</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
</context>
<context>
    <name>ListMenu</name>
    <message>
        <source>Oldest first</source>
        <translation>Más antiguos primero</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Temporada %1</translation>
    </message>
</context>
<context>
    <name>ListNotices</name>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Pause all</source>
        <translation>Pausar todo</translation>
    </message>
    <message>
        <source>Resume all</source>
        <translation>Reanudar todo</translation>
    </message>
    <message>
        <source>Downloads wait, because the limit on disk space is reached. Remove some, or raise it in the settings.</source>
        <translation>Las descargas esperan porque se ha alcanzado el límite de espacio. Elimina algunas o auméntalo en los ajustes.</translation>
    </message>
</context>
<context>
    <name>LoginBrowser</name>
    <message>
        <source>Close pop-up</source>
        <translation>Cerrar la ventana emergente</translation>
    </message>
    <message>
        <source>Paste a login link from an e-mail</source>
        <translation>Pega un enlace de acceso recibido por correo</translation>
    </message>
    <message>
        <source>Open the link</source>
        <translation>Abrir el enlace</translation>
    </message>
</context>
<context>
    <name>LoginProblem</name>
    <message>
        <source>Review devices</source>
        <translation>Revisar dispositivos</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>%1 – Latchkey</source>
        <translation>%1 – Latchkey</translation>
    </message>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Find a podcast…</source>
        <translation>Buscar un pódcast…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Recent errors</source>
        <translation>Errores recientes</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>About Latchkey</source>
        <translation>Acerca de Latchkey</translation>
    </message>
    <message>
        <source>Stale feeds…</source>
        <translation>Canales inactivos…</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
</context>
<context>
    <name>MemberDialog</name>
    <message>
        <source>Connect to %1</source>
        <translation>Conectar con %1</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Waiting for the browser. Open it again</source>
        <translation>Esperando al navegador. Abrirlo de nuevo</translation>
    </message>
    <message>
        <source>Log in with your browser</source>
        <translation>Iniciar sesión con el navegador</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Use a credential file…</source>
        <translation>Usar un archivo de credencial…</translation>
    </message>
    <message>
        <source>Or, if you have one:</source>
        <translation>O, si lo tienes:</translation>
    </message>
    <message>
        <source>Personal feed address or token</source>
        <translation>Dirección personal o token</translation>
    </message>
    <message>
        <source>Gift code</source>
        <translation>Código de regalo</translation>
    </message>
    <message>
        <source>Choose a credential</source>
        <translation>Elige una credencial</translation>
    </message>
</context>
<context>
    <name>MembershipCard</name>
    <message>
        <source>Reconnect</source>
        <translation>Reconectar</translation>
    </message>
    <message>
        <source>Open the feed</source>
        <translation>Abrir el canal</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gestionar</translation>
    </message>
    <message>
        <source>Review devices</source>
        <translation>Revisar dispositivos</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Cambiar la clave</translation>
    </message>
    <message>
        <source>Stop telling my account</source>
        <translation>Dejar de revelar mi cuenta</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
</context>
<context>
    <name>MembershipsPage</name>
    <message>
        <source>Memberships</source>
        <translation>Membresías</translation>
    </message>
    <message>
        <source>No memberships yet</source>
        <translation>Aún no hay membresías</translation>
    </message>
    <message>
        <source>Connect to a show that has members, and its login appears here.</source>
        <translation>Conéctate a un programa con miembros y su acceso aparecerá aquí.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Volver a comprobar</translation>
    </message>
    <message>
        <source>Check now</source>
        <translation>Comprobar ahora</translation>
    </message>
    <message>
        <source>Copy the code</source>
        <translation>Copiar el código</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
</context>
<context>
    <name>NewPassphrase</name>
    <message>
        <source>Passphrase</source>
        <translation>Frase de contraseña</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Repítela</translation>
    </message>
    <message>
        <source>The two differ.</source>
        <translation>No coinciden.</translation>
    </message>
    <message>
        <source>Several random words make a good one. It is not stored, and cannot be recovered.</source>
        <translation>Varias palabras al azar son una buena frase. No se guarda y no se puede recuperar.</translation>
    </message>
</context>
<context>
    <name>Notes</name>
    <message>
        <source>Load the pictures</source>
        <translation>Cargar las imágenes</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Iniciar sesión en el sitio web…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Show the comments</source>
        <translation>Mostrar los comentarios</translation>
    </message>
</context>
<context>
    <name>NowPlaying</name>
    <message>
        <source>Now playing</source>
        <translation>Reproduciendo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The picture is in a format that cannot be shown, so there is sound only.</source>
        <translation>La imagen está en un formato que no se puede mostrar, así que solo hay sonido.</translation>
    </message>
    <message>
        <source>Show the episode %1</source>
        <translation>Mostrar el episodio %1</translation>
    </message>
    <message>
        <source>The sound of this video cannot be played.</source>
        <translation>El sonido de este vídeo no se puede reproducir.</translation>
    </message>
</context>
<context>
    <name>OutputMenu</name>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
</context>
<context>
    <name>PageDialog</name>
    <message>
        <source>The page cannot be shown</source>
        <translation>No se puede mostrar la página</translation>
    </message>
    <message>
        <source>Logging in needs Qt WebEngine, which could not be loaded. Press Escape to go back.</source>
        <translation>Para iniciar sesión hace falta Qt WebEngine, que no se pudo cargar. Pulsa Escape para volver.</translation>
    </message>
</context>
<context>
    <name>PaneBar</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
</context>
<context>
    <name>PictureDialog</name>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>No se pudo cargar la imagen.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>PlacesMenu</name>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
</context>
<context>
    <name>PlayerBar</name>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>Reproduciendo %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Now playing: %1</source>
        <translation>Reproduciendo: %1</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En directo</translation>
    </message>
    <message>
        <source>Sound output</source>
        <translation>Salida de sonido</translation>
    </message>
</context>
<context>
    <name>PlayingSettings</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Avanzar</translation>
    </message>
    <message>
        <source>Rewind a little after a long pause</source>
        <translation>Retroceder un poco tras una pausa larga</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Saltar los silencios</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Nivelar el volumen</translation>
    </message>
    <message>
        <source>Keep a history and statistics</source>
        <translation>Guardar historial y estadísticas</translation>
    </message>
    <message>
        <source>Best quality of streamed video</source>
        <translation>Calidad máxima del vídeo en streaming</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>Draw video with OpenGL, from the next start</source>
        <translation>Dibujar el vídeo con OpenGL, desde el próximo inicio</translation>
    </message>
    <message>
        <source>With a graphics card</source>
        <translation>Con una tarjeta gráfica</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
</context>
<context>
    <name>PlayingTabs</name>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcripción</translation>
    </message>
    <message>
        <source>Up next</source>
        <translation>A continuación</translation>
    </message>
    <message>
        <source>Nothing comes next</source>
        <translation>No hay nada a continuación</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Los episodios que añadas se reproducen uno tras otro.</translation>
    </message>
</context>
<context>
    <name>PodPassBrowser</name>
    <message>
        <source>Manage your membership of %1</source>
        <translation>Gestiona tu membresía de %1</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>Iniciar sesión en %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>PostActions</name>
    <message>
        <source>Undo the boost</source>
        <translation>Deshacer el impulso</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Impulsar</translation>
    </message>
    <message>
        <source>Undo the favourite</source>
        <translation>Quitar de favoritos</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Marcar como favorito</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Quitar el marcador</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Añadir marcador</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Responder</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message numerus="yes">
        <source>%Ln reply(s)</source>
        <translation>
            <numerusform>%Ln respuesta</numerusform>
            <numerusform>%Ln respuestas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PostBody</name>
    <message>
        <source>Show sensitive pictures</source>
        <translation>Mostrar imágenes sensibles</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Open the attachment</source>
        <translation>Abrir el adjunto</translation>
    </message>
</context>
<context>
    <name>PostGate</name>
    <message>
        <source>Review devices</source>
        <translation>Revisar dispositivos</translation>
    </message>
    <message>
        <source>Opened with your membership</source>
        <translation>Abierto con tu membresía</translation>
    </message>
    <message>
        <source>A preview of a post for members</source>
        <translation>Avance de una publicación para miembros</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Suscribirse</translation>
    </message>
    <message>
        <source>Try with my account…</source>
        <translation>Probar con mi cuenta…</translation>
    </message>
</context>
<context>
    <name>PostItem</name>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Quitar de la cola</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Añadir a la cola</translation>
    </message>
    <message>
        <source>Read here</source>
        <translation>Leer aquí</translation>
    </message>
</context>
<context>
    <name>PostList</name>
    <message>
        <source>Posts</source>
        <translation>Publicaciones</translation>
    </message>
</context>
<context>
    <name>PostMenu</name>
    <message>
        <source>Show the conversation</source>
        <translation>Mostrar la conversación</translation>
    </message>
    <message>
        <source>Show the profile</source>
        <translation>Mostrar el perfil</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Open with my membership</source>
        <translation>Abrir con mi membresía</translation>
    </message>
    <message>
        <source>Check for membership</source>
        <translation>Buscar una membresía</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
</context>
<context>
    <name>PostPoll</name>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Votar</translation>
    </message>
</context>
<context>
    <name>PostQuote</name>
    <message>
        <source>Quote of %1</source>
        <translation>Cita de %1</translation>
    </message>
</context>
<context>
    <name>PostRow</name>
    <message>
        <source>Boosted by %1</source>
        <translation>Impulsado por %1</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>Recent errors</source>
        <translation>Errores recientes</translation>
    </message>
    <message>
        <source>No errors</source>
        <translation>Sin errores</translation>
    </message>
    <message>
        <source>Failed refreshes, downloads and playback are listed here.</source>
        <translation>Aquí aparecen los fallos al actualizar, descargar y reproducir.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>Show the feed</source>
        <translation>Mostrar el canal</translation>
    </message>
</context>
<context>
    <name>ProfileHeader</name>
    <message>
        <source>Unfollow</source>
        <translation>Dejar de seguir</translation>
    </message>
    <message>
        <source>Withdraw the request</source>
        <translation>Retirar la solicitud</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>Dejar de silenciar</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Silenciar</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Block…</source>
        <translation>Bloquear…</translation>
    </message>
</context>
<context>
    <name>RemoveAccountDialog</name>
    <message>
        <source>Remove the account %1?</source>
        <translation>¿Quitar la cuenta %1?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Its password is deleted from the keychain. Nothing changes on the server.</source>
        <translation>Su contraseña se borra del llavero. En el servidor no cambia nada.</translation>
    </message>
    <message>
        <source>Keep its feeds as local ones</source>
        <translation>Conservar sus canales como locales</translation>
    </message>
</context>
<context>
    <name>RuleRow</name>
    <message>
        <source>If a new item</source>
        <translation>Si un elemento nuevo</translation>
    </message>
    <message>
        <source>has the words</source>
        <translation>contiene las palabras</translation>
    </message>
    <message>
        <source>lacks the words</source>
        <translation>no contiene las palabras</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>Eliminar la regla</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Entonces</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marcar como leído</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Destacar</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Añadir a la cola</translation>
    </message>
</context>
<context>
    <name>SearchField</name>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Apariencia</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claros</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuros</translation>
    </message>
    <message>
        <source>Size of articles&apos; text</source>
        <translation>Tamaño del texto de los artículos</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Load pictures in articles</source>
        <translation>Cargar las imágenes de los artículos</translation>
    </message>
    <message>
        <source>Show an icon in the tray</source>
        <translation>Mostrar un icono en la bandeja</translation>
    </message>
    <message>
        <source>Closing the window then leaves Latchkey running.</source>
        <translation>Al cerrar la ventana, Latchkey sigue en marcha.</translation>
    </message>
    <message>
        <source>This desktop has no tray at the moment.</source>
        <translation>Este escritorio no tiene bandeja en este momento.</translation>
    </message>
    <message>
        <source>Refreshing</source>
        <translation>Actualización</translation>
    </message>
    <message>
        <source>Look for new items</source>
        <translation>Buscar novedades</translation>
    </message>
    <message>
        <source>Only when I ask</source>
        <translation>Solo cuando lo pida</translation>
    </message>
    <message numerus="yes">
        <source>Every %n minute(s)</source>
        <translation>
            <numerusform>Cada %n minuto</numerusform>
            <numerusform>Cada %n minutos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every %n hour(s)</source>
        <translation>
            <numerusform>Cada %n hora</numerusform>
            <numerusform>Cada %n horas</numerusform>
        </translation>
    </message>
    <message>
        <source>On a metered connection this happens a quarter as often, and automatic downloads wait.</source>
        <translation>Con una conexión de uso medido se hace cuatro veces menos y las descargas automáticas esperan.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Avisarme de las novedades</translation>
    </message>
    <message>
        <source>Podcast directory</source>
        <translation>Directorio de pódcast</translation>
    </message>
    <message>
        <source>The address of a service that answers as Apple&apos;s does. Leave it empty for Apple&apos;s.</source>
        <translation>La dirección de un servicio que responda como el de Apple. Déjala vacía para usar el de Apple.</translation>
    </message>
    <message>
        <source>Typeface of articles</source>
        <translation>Tipo de letra de los artículos</translation>
    </message>
    <message>
        <source>Sans serif</source>
        <translation>Sin serifa</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Con serifa</translation>
    </message>
    <message>
        <source>Mark articles as read when they scroll out of the list</source>
        <translation>Marcar los artículos como leídos al salir de la lista</translation>
    </message>
    <message>
        <source>Thumbnails and sites&apos; icons too. Whoever hosts a picture learns that it was fetched.</source>
        <translation>También las miniaturas y los iconos de los sitios. Quien aloja una imagen sabe que se ha cargado.</translation>
    </message>
    <message>
        <source>Keep read articles</source>
        <translation>Conservar los artículos leídos</translation>
    </message>
    <message>
        <source>Forever</source>
        <translation>Para siempre</translation>
    </message>
    <message numerus="yes">
        <source>For %n day(s)</source>
        <translation>
            <numerusform>Durante %n día</numerusform>
            <numerusform>Durante %n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from when they were published. Starred articles and all episodes stay.</source>
        <translation>Se cuenta desde su publicación. Los artículos destacados y todos los episodios se quedan.</translation>
    </message>
    <message>
        <source>Lists in the sidebar</source>
        <translation>Listas de la barra lateral</translation>
    </message>
    <message>
        <source>Country, if not the desktop&apos;s: two letters, such as DE</source>
        <translation>País, si no es el del escritorio: dos letras, como ES</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Next item</source>
        <translation>Elemento siguiente</translation>
    </message>
    <message>
        <source>Previous item</source>
        <translation>Elemento anterior</translation>
    </message>
    <message>
        <source>Read on, then go to the next unread item</source>
        <translation>Seguir leyendo y pasar al siguiente no leído</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Ampliar la selección</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Seleccionar todo</translation>
    </message>
    <message>
        <source>Next feed</source>
        <translation>Canal siguiente</translation>
    </message>
    <message>
        <source>Previous feed</source>
        <translation>Canal anterior</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Mark as read or unread</source>
        <translation>Marcar como leído o no leído</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Marcar todo como leído</translation>
    </message>
    <message>
        <source>Star, or remove the star</source>
        <translation>Poner o quitar la estrella</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Play the selected episode</source>
        <translation>Reproducir el episodio seleccionado</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Avanzar</translation>
    </message>
    <message>
        <source>Previous chapter</source>
        <translation>Capítulo anterior</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Capítulo siguiente</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Más lento</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Más rápido</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Bajar el volumen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Subir el volumen</translation>
    </message>
    <message>
        <source>Notes, chapters or transcript</source>
        <translation>Notas, capítulos o transcripción</translation>
    </message>
    <message>
        <source>Download, or pause the download</source>
        <translation>Descargar o pausar la descarga</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Eliminar la descarga</translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Siguiente de la cola</translation>
    </message>
    <message>
        <source>Add to the queue, or take out</source>
        <translation>Añadir a la cola o quitar</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Poner a continuación</translation>
    </message>
    <message>
        <source>Move up in the queue</source>
        <translation>Subir en la cola</translation>
    </message>
    <message>
        <source>Move down in the queue</source>
        <translation>Bajar en la cola</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Añadir un canal</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Buscar un pódcast</translation>
    </message>
    <message>
        <source>This feed&apos;s settings</source>
        <translation>Ajustes de este canal</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Texto más grande</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Texto más pequeño</translation>
    </message>
    <message>
        <source>Usual text size</source>
        <translation>Tamaño normal del texto</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Actualizar todo</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Links, times, footnotes and pictures in the text</source>
        <translation>Enlaces, tiempos, notas e imágenes del texto</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Buscar en el texto</translation>
    </message>
    <message>
        <source>Full text, or the feed&apos;s own</source>
        <translation>Texto completo o texto del canal</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>Write a post, in the timeline</source>
        <translation>Escribir una publicación, en la cronología</translation>
    </message>
    <message>
        <source>Reply to the post</source>
        <translation>Responder a la publicación</translation>
    </message>
    <message>
        <source>Boost the post</source>
        <translation>Impulsar la publicación</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Reproduciendo</translation>
    </message>
    <message>
        <source>Video, or sound only</source>
        <translation>Vídeo o solo sonido</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Marcar este momento</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>ShowCover</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En directo</translation>
    </message>
</context>
<context>
    <name>ShowPane</name>
    <message>
        <source>Website</source>
        <translation>Sitio web</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>This show recommends</source>
        <translation>Este programa recomienda</translation>
    </message>
</context>
<context>
    <name>ShowSettings</name>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>As for other shows</source>
        <translation>Como los demás programas</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Skip the intro</source>
        <translation>Saltar la entradilla</translation>
    </message>
    <message>
        <source>Skip the outro</source>
        <translation>Saltar el cierre</translation>
    </message>
    <message>
        <source>Download automatically</source>
        <translation>Descargar automáticamente</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>Más recientes: %1</translation>
    </message>
    <message>
        <source>Keep downloads</source>
        <translation>Conservar descargas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Delete downloads once played</source>
        <translation>Borrar las descargas ya escuchadas</translation>
    </message>
    <message>
        <source>Starred and queued episodes always stay.</source>
        <translation>Los episodios destacados y los de la cola se conservan siempre.</translation>
    </message>
    <message>
        <source>Skip chapters with these words, such as: ad, sponsor</source>
        <translation>Saltar los capítulos con estas palabras, como: anuncio, patrocinador</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Tal como se publica</translation>
    </message>
    <message>
        <source>Whenever there is one</source>
        <translation>Siempre que lo haya</translation>
    </message>
    <message>
        <source>Sound only</source>
        <translation>Solo sonido</translation>
    </message>
</context>
<context>
    <name>ShowsMenu</name>
    <message>
        <source>By name</source>
        <translation>Por nombre</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Más recientes primero</translation>
    </message>
    <message>
        <source>Most unread first</source>
        <translation>Con más sin leer primero</translation>
    </message>
    <message>
        <source>Most listened to first</source>
        <translation>Más escuchados primero</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Podcasts</source>
        <translation>Pódcasts</translation>
    </message>
    <message>
        <source>Blogs and news</source>
        <translation>Blogs y noticias</translation>
    </message>
    <message>
        <source>With something unread</source>
        <translation>Con algo sin leer</translation>
    </message>
    <message>
        <source>With a membership</source>
        <translation>Con membresía</translation>
    </message>
</context>
<context>
    <name>ShowsPage</name>
    <message>
        <source>Shows</source>
        <translation>Programas</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrar por nombre</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtrar y ordenar</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Actualizar todo</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Añadir un canal</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Offline. Refreshing waits for a connection.</source>
        <translation>Sin conexión. La actualización espera a que vuelva.</translation>
    </message>
    <message>
        <source>The login of %1 no longer works.</source>
        <translation>El inicio de sesión de %1 ya no funciona.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Volver a iniciar sesión…</translation>
    </message>
</context>
<context>
    <name>SidebarHeading</name>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Saved searches</source>
        <translation>Búsquedas guardadas</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>Suscripciones</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Desplegar</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Plegar</translation>
    </message>
</context>
<context>
    <name>SidebarList</name>
    <message>
        <source>Feeds</source>
        <translation>Canales</translation>
    </message>
</context>
<context>
    <name>SidebarRow</name>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln elemento</numerusform>
            <numerusform>%Ln elementos</numerusform>
        </translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Desplegar</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Plegar</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inactivo</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>En directo ahora</translation>
    </message>
</context>
<context>
    <name>SleepButton</name>
    <message>
        <source>Sleep timer</source>
        <translation>Temporizador de apagado</translation>
    </message>
    <message numerus="yes">
        <source>Sleep in %n minute(s)</source>
        <translation>
            <numerusform>Parar en %n minuto</numerusform>
            <numerusform>Parar en %n minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>At the end of the episode</source>
        <translation>Al final del episodio</translation>
    </message>
    <message>
        <source>Turn the timer off</source>
        <translation>Apagar el temporizador</translation>
    </message>
</context>
<context>
    <name>SmallVideo</name>
    <message>
        <source>Sound only</source>
        <translation>Solo sonido</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>SpeedButton</name>
    <message>
        <source>Speed: %1</source>
        <translation>Velocidad: %1</translation>
    </message>
</context>
<context>
    <name>SpeedMenu</name>
    <message>
        <source>For this show only</source>
        <translation>Solo para este programa</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Saltar los silencios</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Nivelar el volumen</translation>
    </message>
</context>
<context>
    <name>Spinner</name>
    <message>
        <source>Working</source>
        <translation>Trabajando</translation>
    </message>
</context>
<context>
    <name>Stage</name>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
</context>
<context>
    <name>StageButtons</name>
    <message>
        <source>Sound only</source>
        <translation>Solo sonido</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>Hide the captions</source>
        <translation>Ocultar los subtítulos</translation>
    </message>
    <message>
        <source>Show captions</source>
        <translation>Mostrar subtítulos</translation>
    </message>
    <message>
        <source>Other versions</source>
        <translation>Otras versiones</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Marcar este momento</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Salir de la pantalla completa</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
</context>
<context>
    <name>StaleFeedsDialog</name>
    <message>
        <source>Stale feeds</source>
        <translation>Canales inactivos</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Cancelar la suscripción</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>These have had nothing new for a year, or cannot be reached. Tick those to unsubscribe from.</source>
        <translation>Llevan un año sin novedades o no responden. Marca aquellos cuya suscripción quieras cancelar.</translation>
    </message>
    <message>
        <source>Every feed answers, and has had something new within a year.</source>
        <translation>Todos los canales responden y han tenido novedades en el último año.</translation>
    </message>
</context>
<context>
    <name>StartFailure</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Latchkey cannot start</source>
        <translation>Latchkey no puede iniciarse</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>Restaurar la copia de seguridad</translation>
    </message>
    <message>
        <source>Start with an empty library</source>
        <translation>Empezar con una biblioteca vacía</translation>
    </message>
</context>
<context>
    <name>StatisticsPane</name>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Your hours of listening appear here. They stay on this machine.</source>
        <translation>Aquí aparecen tus horas de escucha. Se quedan en este equipo.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>Los últimos doce meses</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Escuchado</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>Tiempo ahorrado</translation>
    </message>
    <message>
        <source>Hours by month</source>
        <translation>Horas por mes</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Clear the history…</source>
        <translation>Borrar el historial…</translation>
    </message>
</context>
<context>
    <name>SyncSettings</name>
    <message>
        <source>Syncing as %1.</source>
        <translation>Sincronizando como %1.</translation>
    </message>
    <message>
        <source>Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.</source>
        <translation>Mantén las suscripciones y las posiciones al día con tu teléfono mediante un servidor gPodder o Nextcloud. Las direcciones personales y los accesos nunca se envían.</translation>
    </message>
    <message>
        <source>Server, such as gpodder.net</source>
        <translation>Servidor, como gpodder.net</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Dejar de sincronizar</translation>
    </message>
    <message>
        <source>Sync with a phone</source>
        <translation>Sincronizar con un teléfono</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in your browser, and grant access.</source>
        <translation>Inicia sesión en Nextcloud en tu navegador y concede el acceso.</translation>
    </message>
    <message>
        <source>Stars, folders and the queue do not travel this way. AntennaPod does not take “unplayed” from other apps: it only goes back to the start.</source>
        <translation>Las estrellas, las carpetas y la cola no viajan por aquí. AntennaPod no acepta «sin reproducir» de otras aplicaciones: solo vuelve al principio.</translation>
    </message>
    <message>
        <source>For Nextcloud, the server is enough.</source>
        <translation>Para Nextcloud basta con el servidor.</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in the browser</source>
        <translation>Entrar en Nextcloud en el navegador</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>SyncStatus</name>
    <message>
        <source>Syncing…</source>
        <translation>Sincronizando…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Sincronizar ahora</translation>
    </message>
</context>
<context>
    <name>TimelinePage</name>
    <message>
        <source>Timeline</source>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>To the newest post</source>
        <translation>Ir a la publicación más reciente</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Account and publishers</source>
        <translation>Cuenta y editores</translation>
    </message>
    <message>
        <source>Log in again</source>
        <translation>Volver a iniciar sesión</translation>
    </message>
    <message>
        <source>No posts yet</source>
        <translation>Aún no hay publicaciones</translation>
    </message>
    <message>
        <source>Your fediverse timeline</source>
        <translation>Tu cronología del fediverso</translation>
    </message>
    <message>
        <source>Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.</source>
        <translation>Inicia sesión en Mastodon o sigue a un editor sin cuenta. Las publicaciones para miembros se abren completas.</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>Configurar</translation>
    </message>
    <message>
        <source>Write a post</source>
        <translation>Escribir una publicación</translation>
    </message>
    <message>
        <source>Bookmarks and lists</source>
        <translation>Marcadores y listas</translation>
    </message>
</context>
<context>
    <name>Toast</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>This login&apos;s keychain entry is damaged. Connect again.</source>
        <translation>La entrada de este acceso en el llavero está dañada. Conéctate de nuevo.</translation>
    </message>
    <message>
        <source>This feed needs its personal address. Connect again.</source>
        <translation>Este canal necesita su dirección personal. Conéctate de nuevo.</translation>
    </message>
    <message>
        <source>This is for members. Connect to the show first.</source>
        <translation>Esto es para miembros. Conéctate antes al programa.</translation>
    </message>
    <message>
        <source>This came with an earlier login, and the feed no longer lists it.</source>
        <translation>Esto llegó con un acceso anterior y el canal ya no lo incluye.</translation>
    </message>
    <message>
        <source>%1 uses plain HTTP instead of HTTPS, so anyone on the network could read your login. It was not sent.</source>
        <translation>%1 usa HTTP en lugar de HTTPS, así que cualquiera en la red podría leer tu acceso. No se ha enviado.</translation>
    </message>
    <message>
        <source>This device&apos;s key for %1 cannot be read from the keychain. Latchkey does not replace it by itself, as a new key counts as a new device. Restore the keychain, or disconnect and connect again.</source>
        <translation>No se puede leer del llavero la clave de este dispositivo para %1. Latchkey no la sustituye por su cuenta, porque una clave nueva cuenta como un dispositivo nuevo. Restaura el llavero, o desconecta y conecta de nuevo.</translation>
    </message>
    <message>
        <source>The publisher points to an address that is not on the web, which is not allowed.</source>
        <translation>El editor remite a una dirección que no está en la web, lo cual no se permite.</translation>
    </message>
    <message>
        <source>The %1 from %2 is malformed: it is not a JSON object.</source>
        <translation>Respuesta incorrecta de %2 (%1): no es un objeto JSON.</translation>
    </message>
    <message>
        <source>This feed names no Open Membership provider.</source>
        <translation>Este canal no indica ningún proveedor de Open Membership.</translation>
    </message>
    <message>
        <source>discovery document</source>
        <translation>documento de descubrimiento</translation>
    </message>
    <message>
        <source>The discovery document from %1 is malformed: it names no provider.</source>
        <translation>El documento de descubrimiento de %1 es incorrecto: no indica ningún proveedor.</translation>
    </message>
    <message>
        <source>Provider mismatch: the feed names %1, but its discovery document names %2. Latchkey will not log in to it.</source>
        <translation>El proveedor no coincide: el canal indica %1, pero su documento de descubrimiento indica %2. Latchkey no iniciará sesión.</translation>
    </message>
    <message>
        <source>This is not a credential with its key: it needs credential_jsonld and holder_key_jwk.</source>
        <translation>Esto no es una credencial con su clave: necesita credential_jsonld y holder_key_jwk.</translation>
    </message>
    <message>
        <source>The credential&apos;s holder key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>Falta la clave del titular de la credencial, o no es Ed25519 ni P-256.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. It is kept and can be exported, but it cannot be presented.</source>
        <translation>Esta credencial necesita divulgación selectiva (BBS), que Latchkey no admite. Se conserva y puede exportarse, pero no presentarse.</translation>
    </message>
    <message>
        <source>This publisher takes only pseudonymous credentials, so this one was not sent.</source>
        <translation>Este editor solo acepta credenciales seudónimas, así que esta no se ha enviado.</translation>
    </message>
    <message>
        <source>This publisher is not part of the bundle, so it was not sent.</source>
        <translation>Este editor no forma parte del paquete, así que no se ha enviado.</translation>
    </message>
    <message>
        <source>This credential is for %1, so it was not sent.</source>
        <translation>Esta credencial es para %1, así que no se ha enviado.</translation>
    </message>
    <message>
        <source>This credential expired on %1.</source>
        <translation>Esta credencial caducó el %1.</translation>
    </message>
    <message>
        <source>This credential has been revoked by its issuer.</source>
        <translation>El emisor ha revocado esta credencial.</translation>
    </message>
    <message>
        <source>This credential has been suspended by its issuer.</source>
        <translation>El emisor ha suspendido esta credencial.</translation>
    </message>
    <message>
        <source>The publisher names no token endpoint.</source>
        <translation>El editor no indica ningún punto de acceso para tokens.</translation>
    </message>
    <message>
        <source>The answer from %1 holds no token that can be used.</source>
        <translation>La respuesta de %1 no contiene ningún token utilizable.</translation>
    </message>
    <message>
        <source>The bundle behind this login has been removed.</source>
        <translation>Se ha eliminado el paquete de este acceso.</translation>
    </message>
    <message>
        <source>The feed&apos;s provider could not be verified, so the credential was not sent.</source>
        <translation>No se pudo verificar el proveedor del canal, así que no se envió la credencial.</translation>
    </message>
    <message>
        <source>The publisher names no endpoint of its own to present a credential to.</source>
        <translation>El editor no indica ningún punto de acceso propio donde presentar una credencial.</translation>
    </message>
    <message>
        <source>%1 refused the request (%2).</source>
        <translation>%1 rechazó la solicitud (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</source>
        <translation>
            <numerusform>%1 parece haber llegado a su límite de %n dispositivo y está ralentizando este. Puedes quitar uno que ya no uses o seguir a este ritmo. Próximo intento: %2.</numerusform>
            <numerusform>%1 parece haber llegado a su límite de %n dispositivos y está ralentizando este. Puedes quitar uno que ya no uses o seguir a este ritmo. Próximo intento: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 refuses this device, because your membership is at its device limit.</source>
        <translation>%1 rechaza este dispositivo porque tu membresía ha llegado a su límite de dispositivos.</translation>
    </message>
    <message>
        <source>Devices in use: %1. Allowed: %2.</source>
        <translation>Dispositivos en uso: %1. Permitidos: %2.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Permitidos: %1.</translation>
    </message>
    <message>
        <source>Your login is kept, and downloaded episodes still play.</source>
        <translation>Tu acceso se conserva y los episodios descargados se siguen reproduciendo.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login.</source>
        <translation>El editor ya no acepta este acceso.</translation>
    </message>
    <message>
        <source>%1 does not offer device rotation.</source>
        <translation>%1 no ofrece el cambio de clave.</translation>
    </message>
    <message>
        <source>login description</source>
        <translation>descripción del inicio de sesión</translation>
    </message>
    <message>
        <source>This publisher has no login in the browser. Use a token or your personal address.</source>
        <translation>Este editor no permite iniciar sesión en el navegador. Usa un token o tu dirección personal.</translation>
    </message>
    <message>
        <source>registration</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>%1 did not register this app.</source>
        <translation>%1 no registró esta aplicación.</translation>
    </message>
    <message>
        <source>Latchkey cannot listen for the browser&apos;s answer: %1.</source>
        <translation>Latchkey no puede recibir la respuesta del navegador: %1.</translation>
    </message>
    <message>
        <source>The login in the browser was not finished in time.</source>
        <translation>El inicio de sesión en el navegador no terminó a tiempo.</translation>
    </message>
    <message>
        <source>The login was cancelled in the browser.</source>
        <translation>El inicio de sesión se canceló en el navegador.</translation>
    </message>
    <message>
        <source>%1 did not allow the login (%2).</source>
        <translation>%1 no permitió el inicio de sesión (%2).</translation>
    </message>
    <message>
        <source>You can close this tab and go back to Latchkey.</source>
        <translation>Puedes cerrar esta pestaña y volver a Latchkey.</translation>
    </message>
    <message>
        <source>%1 does not accept your login for this show.</source>
        <translation>%1 no acepta tu acceso para este programa.</translation>
    </message>
    <message>
        <source>The publisher&apos;s login message cannot be used: %1.</source>
        <translation>No se puede usar el mensaje de acceso del editor: %1.</translation>
    </message>
    <message>
        <source>it is larger than 256 KB</source>
        <translation>ocupa más de 256 KB</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>no es un objeto JSON</translation>
    </message>
    <message>
        <source>its podPassID is not an object</source>
        <translation>su podPassID no es un objeto</translation>
    </message>
    <message>
        <source>its token (auth) is blank</source>
        <translation>su token (auth) está vacío</translation>
    </message>
    <message>
        <source>its token (auth) holds control characters</source>
        <translation>su token (auth) contiene caracteres de control</translation>
    </message>
    <message>
        <source>its feed address (url) is blank</source>
        <translation>su dirección del canal (url) está vacía</translation>
    </message>
    <message>
        <source>its feed address (url) is not a web address</source>
        <translation>su dirección del canal (url) no es una dirección web</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>There is not enough memory to work out the key from the passphrase.</source>
        <translation>No hay memoria suficiente para calcular la clave a partir de la frase de contraseña.</translation>
    </message>
    <message>
        <source>The encrypted file is cut off or damaged.</source>
        <translation>El archivo cifrado está cortado o dañado.</translation>
    </message>
    <message>
        <source>The passphrase is empty, which would protect nothing.</source>
        <translation>La frase de contraseña está vacía y no protegería nada.</translation>
    </message>
    <message>
        <source>This age file is encrypted to a key, and not with a passphrase.</source>
        <translation>Este archivo age está cifrado con una clave, no con una frase de contraseña.</translation>
    </message>
    <message>
        <source>The header of the encrypted file is cut off or damaged.</source>
        <translation>La cabecera del archivo cifrado está cortada o dañada.</translation>
    </message>
    <message>
        <source>The file asks for an excessive work factor: %1, where the limit is %2.</source>
        <translation>El archivo pide un factor de trabajo excesivo: %1, cuando el límite es %2.</translation>
    </message>
    <message>
        <source>The passphrase is wrong.</source>
        <translation>La frase de contraseña es incorrecta.</translation>
    </message>
    <message>
        <source>This JWE file is not encrypted with PBES2-HS512+A256KW and A256GCM.</source>
        <translation>Este archivo JWE no está cifrado con PBES2-HS512+A256KW y A256GCM.</translation>
    </message>
    <message>
        <source>%1 is not a Mastodon-compatible server.</source>
        <translation>%1 no es un servidor compatible con Mastodon.</translation>
    </message>
    <message>
        <source>The token is blank or has several lines.</source>
        <translation>El token está vacío o tiene varias líneas.</translation>
    </message>
    <message>
        <source>account</source>
        <translation>cuenta</translation>
    </message>
    <message>
        <source>%1 did not accept this token.</source>
        <translation>%1 no aceptó este token.</translation>
    </message>
    <message>
        <source>%1 no longer accepts your login. Log in again; what you have read stays here.</source>
        <translation>%1 ya no acepta tu acceso. Vuelve a iniciar sesión; lo que has leído se queda aquí.</translation>
    </message>
    <message>
        <source>%1 is still putting your timeline together. Try again in a moment.</source>
        <translation>%1 aún está preparando tu cronología. Inténtalo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>The timeline from %1 is malformed.</source>
        <translation>La cronología de %1 es incorrecta.</translation>
    </message>
    <message>
        <source>%1 points to posts on another host, which Latchkey does not follow.</source>
        <translation>%1 remite a publicaciones de otro servidor, que Latchkey no sigue.</translation>
    </message>
    <message>
        <source>%1 answers only other servers. Follow it from a Mastodon account instead.</source>
        <translation>%1 solo responde a otros servidores. Síguelo desde una cuenta de Mastodon.</translation>
    </message>
    <message>
        <source>%1 does not speak ActivityPub at this address.</source>
        <translation>%1 no habla ActivityPub en esta dirección.</translation>
    </message>
    <message>
        <source>%1 sent a post that claims to be from somewhere else, and it was refused.</source>
        <translation>%1 envió una publicación que dice ser de otro sitio, y se ha rechazado.</translation>
    </message>
    <message>
        <source>This is not an account with public posts.</source>
        <translation>Esta no es una cuenta con publicaciones públicas.</translation>
    </message>
    <message>
        <source>The publisher&apos;s presentation endpoint is on another host, so nothing was sent there.</source>
        <translation>El punto de presentación del editor está en otro servidor, así que no se le envió nada.</translation>
    </message>
    <message>
        <source>This post has no sound.</source>
        <translation>Esta publicación no tiene sonido.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>%1 offers no membership.</source>
        <translation>%1 no ofrece membresía.</translation>
    </message>
    <message>
        <source>WebFinger answer</source>
        <translation>respuesta de WebFinger</translation>
    </message>
    <message>
        <source>%1 knows no account called %2.</source>
        <translation>%1 no conoce ninguna cuenta llamada %2.</translation>
    </message>
    <message>
        <source>This is not a feed: it is empty.</source>
        <translation>Esto no es un canal: está vacío.</translation>
    </message>
    <message>
        <source>This is not a feed, but a list of feeds (OPML).</source>
        <translation>Esto no es un canal, sino una lista de canales (OPML).</translation>
    </message>
    <message>
        <source>This is a web page, not a feed.</source>
        <translation>Esto es una página web, no un canal.</translation>
    </message>
    <message>
        <source>This is not a feed (RSS, Atom or JSON Feed). It seems to be %1.</source>
        <translation>Esto no es un canal (RSS, Atom o JSON Feed). Parece ser %1.</translation>
    </message>
    <message>
        <source>The feed is cut off before the end of its first item.</source>
        <translation>El canal se corta antes del final de su primer elemento.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and parts of it could not be read.</source>
        <translation>El canal no es XML bien formado y algunas partes no se pudieron leer.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and was repaired.</source>
        <translation>El canal no es XML bien formado y se ha reparado.</translation>
    </message>
    <message>
        <source>The feed has more items than the limit of %L1.</source>
        <translation>El canal supera el límite de %L1 elementos.</translation>
    </message>
    <message>
        <source>The feed is cut off. The items before the cut were read.</source>
        <translation>El canal está cortado. Se han leído los elementos anteriores al corte.</translation>
    </message>
    <message>
        <source>The document is nested deeper than the limit of %L1 levels.</source>
        <translation>El documento supera el límite de %L1 niveles de anidación.</translation>
    </message>
    <message>
        <source>This JSON is cut off or damaged at byte %1, and holds no whole item.</source>
        <translation>Este JSON está cortado o dañado en el byte %1 y no contiene ningún elemento completo.</translation>
    </message>
    <message>
        <source>This is JSON, but not a JSON Feed.</source>
        <translation>Esto es JSON, pero no un JSON Feed.</translation>
    </message>
    <message>
        <source>Media on %1</source>
        <translation>Contenido en %1</translation>
    </message>
    <message>
        <source>This is not an OPML file.</source>
        <translation>Esto no es un archivo OPML.</translation>
    </message>
    <message>
        <source>The file is cut off. The feeds before the cut were read.</source>
        <translation>El archivo está cortado. Se han leído los canales anteriores al corte.</translation>
    </message>
    <message>
        <source>The file is not well-formed XML, and was repaired.</source>
        <translation>El archivo no es XML bien formado y se ha reparado.</translation>
    </message>
    <message>
        <source>The publisher&apos;s chapter file is damaged, or is not JSON chapters.</source>
        <translation>El archivo de capítulos del editor está dañado o no son capítulos JSON.</translation>
    </message>
    <message>
        <source>This stream is copy-protected, and cannot be played.</source>
        <translation>Esta emisión está protegida contra copia y no se puede reproducir.</translation>
    </message>
    <message>
        <source>The stream&apos;s playlist is damaged or empty.</source>
        <translation>La lista de reproducción de la emisión está dañada o vacía.</translation>
    </message>
    <message>
        <source>The document has far too many elements for its size.</source>
        <translation>El documento tiene demasiados elementos para su tamaño.</translation>
    </message>
    <message>
        <source>Latchkey only follows web addresses (HTTP and HTTPS).</source>
        <translation>Latchkey solo sigue direcciones web (HTTP y HTTPS).</translation>
    </message>
    <message>
        <source>%1 points to this computer, which is not allowed.</source>
        <translation>%1 remite a este equipo, lo cual no se permite.</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 redirige demasiadas veces.</translation>
    </message>
    <message>
        <source>%1 asks for a login (HTTP %2).</source>
        <translation>%1 pide iniciar sesión (HTTP %2).</translation>
    </message>
    <message>
        <source>Not found: %1 has nothing at this address (HTTP 404).</source>
        <translation>No encontrado: %1 no tiene nada en esta dirección (HTTP 404).</translation>
    </message>
    <message>
        <source>%1 says that this address is gone for good (HTTP 410).</source>
        <translation>%1 indica que esta dirección ha desaparecido para siempre (HTTP 410).</translation>
    </message>
    <message>
        <source>%1 has a server error (HTTP %2). Try again later.</source>
        <translation>%1 tiene un error de servidor (HTTP %2). Inténtalo más tarde.</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2).</source>
        <translation>%1 rechazó la solicitud (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 sent a redirect that cannot be followed (HTTP %2).</source>
        <translation>%1 envió una redirección que no se puede seguir (HTTP %2).</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so nothing was sent. %2.</source>
        <translation>No se puede confiar en el certificado de %1, así que no se envió nada. %2.</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address and your connection.</source>
        <translation>No se encontró el servidor %1. Comprueba la dirección y tu conexión.</translation>
    </message>
    <message>
        <source>Could not connect to %1: the connection was refused.</source>
        <translation>No se pudo conectar con %1: la conexión fue rechazada.</translation>
    </message>
    <message>
        <source>%1 closed the connection before its answer was complete.</source>
        <translation>%1 cerró la conexión antes de completar su respuesta.</translation>
    </message>
    <message>
        <source>No secure (TLS) connection to %1 could be set up.</source>
        <translation>No se pudo establecer una conexión segura (TLS) con %1.</translation>
    </message>
    <message>
        <source>%1 did not answer in HTTP.</source>
        <translation>%1 no respondió en HTTP.</translation>
    </message>
    <message>
        <source>Could not reach %1. Check your connection.</source>
        <translation>No se pudo contactar con %1. Comprueba tu conexión.</translation>
    </message>
    <message>
        <source>The request timed out: %1 did not answer.</source>
        <translation>Se agotó el tiempo de espera: %1 no respondió.</translation>
    </message>
    <message>
        <source>%1 asked Latchkey to slow down. Next try at %2.</source>
        <translation>%1 pidió a Latchkey que fuera más despacio. Próximo intento: %2.</translation>
    </message>
    <message>
        <source>The answer from %1 is larger than the limit of %2.</source>
        <translation>La respuesta de %1 supera el límite de %2.</translation>
    </message>
    <message>
        <source>The server&apos;s compressed answer is damaged.</source>
        <translation>La respuesta comprimida del servidor está dañada.</translation>
    </message>
    <message>
        <source>The library could not be backed up.</source>
        <translation>No se pudo hacer una copia de la biblioteca.</translation>
    </message>
    <message>
        <source>The latest backup is from %1.</source>
        <translation>La última copia de seguridad es del %1.</translation>
    </message>
    <message>
        <source>There is no backup.</source>
        <translation>No hay copia de seguridad.</translation>
    </message>
    <message>
        <source>The library was damaged, and has been set aside in %1.</source>
        <translation>La biblioteca estaba dañada y se ha apartado en %1.</translation>
    </message>
    <message>
        <source>The library is damaged, and could not be set aside. It was left as it is.</source>
        <translation>La biblioteca está dañada y no se pudo apartar. Se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>The library is not known to be damaged, so it was left as it is.</source>
        <translation>No consta que la biblioteca esté dañada, así que se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>The backup could not be put in place.</source>
        <translation>No se pudo colocar la copia de seguridad.</translation>
    </message>
    <message>
        <source>There is no sound backup.</source>
        <translation>No hay ninguna copia de seguridad en buen estado.</translation>
    </message>
    <message>
        <source>The disk is full, so the library was left as it was.</source>
        <translation>El disco está lleno, así que la biblioteca se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>Another program is holding the library. Try again when it has finished.</source>
        <translation>Otro programa está usando la biblioteca. Inténtalo cuando termine.</translation>
    </message>
    <message>
        <source>The library file is damaged. At the next start it is set aside, and a backup is offered.</source>
        <translation>El archivo de la biblioteca está dañado. En el próximo inicio se apartará y se ofrecerá una copia de seguridad.</translation>
    </message>
    <message>
        <source>The library cannot be read or written: %1.</source>
        <translation>No se puede leer o escribir la biblioteca: %1.</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be created.</source>
        <translation>No se puede crear la carpeta de datos %1.</translation>
    </message>
    <message>
        <source>There is no feed %1 in the library.</source>
        <translation>No hay ningún canal %1 en la biblioteca.</translation>
    </message>
    <message>
        <source>There is no item %1 in the library.</source>
        <translation>No hay ningún elemento %1 en la biblioteca.</translation>
    </message>
    <message>
        <source>This library was written by a newer version of Latchkey, and was left untouched.</source>
        <translation>Esta biblioteca la escribió una versión más reciente de Latchkey y no se ha tocado.</translation>
    </message>
    <message>
        <source>The publisher does not sell this in the app. Try its website.</source>
        <translation>El editor no vende esto en la aplicación. Prueba en su sitio web.</translation>
    </message>
    <message>
        <source>checkout reply</source>
        <translation>respuesta de compra</translation>
    </message>
    <message>
        <source>The publisher sent no payment page.</source>
        <translation>El editor no envió ninguna página de pago.</translation>
    </message>
    <message>
        <source>This publisher does not report payments to apps. When you have paid, log in or paste your personal address.</source>
        <translation>Este editor no comunica los pagos a las aplicaciones. Cuando hayas pagado, inicia sesión o pega tu dirección personal.</translation>
    </message>
    <message>
        <source>entitlement</source>
        <translation>derecho de acceso</translation>
    </message>
    <message>
        <source>The payment page has expired.</source>
        <translation>La página de pago ha caducado.</translation>
    </message>
    <message>
        <source>The publisher says that the payment failed.</source>
        <translation>El editor indica que el pago ha fallado.</translation>
    </message>
    <message>
        <source>The payment has not arrived yet. You can check again on the Memberships page.</source>
        <translation>El pago aún no ha llegado. Puedes volver a comprobarlo en la página Membresías.</translation>
    </message>
    <message>
        <source>This publisher offers no gifts.</source>
        <translation>Este editor no ofrece regalos.</translation>
    </message>
    <message>
        <source>The publisher does not know this code, or it has been used.</source>
        <translation>El editor no conoce este código, o ya se ha usado.</translation>
    </message>
    <message>
        <source>The publisher did not accept this login. %1</source>
        <translation>El editor no aceptó este acceso. %1</translation>
    </message>
    <message>
        <source>The login of “%1” is for that feed alone.</source>
        <translation>El acceso de «%1» es solo para ese canal.</translation>
    </message>
    <message>
        <source>Disconnected, but the keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>Desconectado, pero el llavero está bloqueado o no existe. Latchkey borrará el acceso cuando pueda.</translation>
    </message>
    <message>
        <source>This feed offers no Open Membership login.</source>
        <translation>Este canal no ofrece acceso con Open Membership.</translation>
    </message>
    <message>
        <source>This is not a token, an address or a credential: it is blank, has several lines, or is broken JSON.</source>
        <translation>Esto no es un token, una dirección ni una credencial: está vacío, tiene varias líneas o es JSON incorrecto.</translation>
    </message>
    <message>
        <source>The publisher sent no login along. Log in, or paste your personal address.</source>
        <translation>El editor no envió ningún acceso. Inicia sesión o pega tu dirección personal.</translation>
    </message>
    <message>
        <source>The publisher has no feed for this token. Use your whole personal address.</source>
        <translation>El editor no tiene un canal para este token. Usa tu dirección personal completa.</translation>
    </message>
    <message>
        <source>No login or bundle in the library opens this feed.</source>
        <translation>Ningún acceso ni paquete de la biblioteca abre este canal.</translation>
    </message>
    <message>
        <source>This feed has no device key.</source>
        <translation>Este canal no tiene clave de dispositivo.</translation>
    </message>
    <message>
        <source>A new key beside the old pseudonym would protect nothing, and Latchkey cannot make a new pseudonym.</source>
        <translation>Una clave nueva junto al seudónimo antiguo no protegería nada, y Latchkey no puede crear otro seudónimo.</translation>
    </message>
    <message>
        <source>This feed offers no PodPass login.</source>
        <translation>Este canal no ofrece acceso con PodPass.</translation>
    </message>
    <message>
        <source>This feed has no page for managing the membership.</source>
        <translation>Este canal no tiene una página para gestionar la membresía.</translation>
    </message>
    <message>
        <source>“%1” is not connected with PodPass.</source>
        <translation>«%1» no está conectado con PodPass.</translation>
    </message>
    <message>
        <source>The login of “%1” does not list this show as compatible.</source>
        <translation>El acceso de «%1» no incluye este programa entre los compatibles.</translation>
    </message>
    <message>
        <source>This show does not take logins from other shows.</source>
        <translation>Este programa no acepta accesos de otros programas.</translation>
    </message>
    <message>
        <source>No sound output could be opened.</source>
        <translation>No se pudo abrir ninguna salida de sonido.</translation>
    </message>
    <message>
        <source>This item has no enclosure to play or download.</source>
        <translation>Este elemento no tiene ningún adjunto que reproducir o descargar.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>%1 replaced the file while it was being read.</source>
        <translation>%1 sustituyó el archivo mientras se leía.</translation>
    </message>
    <message>
        <source>%1 sent an empty file.</source>
        <translation>%1 envió un archivo vacío.</translation>
    </message>
    <message>
        <source>%1 sent a web page instead of the episode.</source>
        <translation>%1 envió una página web en lugar del episodio.</translation>
    </message>
    <message>
        <source>%1 sent only part of the file.</source>
        <translation>%1 envió solo una parte del archivo.</translation>
    </message>
    <message>
        <source>%1 sent the wrong part of the file.</source>
        <translation>%1 envió una parte equivocada del archivo.</translation>
    </message>
    <message>
        <source>Playing needs libmpv, which could not be loaded: %1</source>
        <translation>Para reproducir hace falta libmpv, que no se pudo cargar: %1</translation>
    </message>
    <message>
        <source>The player (libmpv) could not be started.</source>
        <translation>No se pudo iniciar el reproductor (libmpv).</translation>
    </message>
    <message>
        <source>The disk is full, so the download has paused.</source>
        <translation>El disco está lleno, así que la descarga se ha pausado.</translation>
    </message>
    <message>
        <source>The download could not be saved: %1.</source>
        <translation>No se pudo guardar la descarga: %1.</translation>
    </message>
    <message>
        <source>This episode is already being downloaded.</source>
        <translation>Este episodio ya se está descargando.</translation>
    </message>
    <message>
        <source>%1 sent something else instead of a part of the episode.</source>
        <translation>%1 envió otra cosa en lugar de una parte del episodio.</translation>
    </message>
    <message>
        <source>The stream&apos;s key does not fit.</source>
        <translation>La clave de la emisión no es válida.</translation>
    </message>
    <message>
        <source>The episode cannot be buffered. The disk may be full.</source>
        <translation>No se puede almacenar el episodio en el búfer. Puede que el disco esté lleno.</translation>
    </message>
    <message>
        <source>Apple Podcasts lists no feed for this show.</source>
        <translation>Apple Podcasts no indica ningún canal para este programa.</translation>
    </message>
    <message>
        <source>%1 did not answer as a podcast directory.</source>
        <translation>%1 no respondió como un directorio de pódcast.</translation>
    </message>
    <message>
        <source>A user name cannot contain a colon.</source>
        <translation>Un nombre de usuario no puede contener dos puntos.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is past Latchkey&apos;s limits, so only its first %n page(s) could be read.</source>
        <translation>
            <numerusform>El archivo histórico supera los límites de Latchkey, así que solo se leyó %n página.</numerusform>
            <numerusform>El archivo histórico supera los límites de Latchkey, así que solo se leyeron las primeras %n páginas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The membership has lapsed, so the publisher sends only what is public.</source>
        <translation>La membresía ha vencido, así que el editor solo envía lo público.</translation>
    </message>
    <message>
        <source>Another feed in the library already has this address.</source>
        <translation>Otro canal de la biblioteca ya tiene esta dirección.</translation>
    </message>
    <message>
        <source>This is not a web address. Latchkey follows feeds over HTTP and HTTPS.</source>
        <translation>Esto no es una dirección web. Latchkey sigue canales por HTTP y HTTPS.</translation>
    </message>
    <message>
        <source>Your membership does not include this.</source>
        <translation>Tu membresía no incluye esto.</translation>
    </message>
    <message>
        <source>%1 sent nothing for this item.</source>
        <translation>%1 no envió nada para este elemento.</translation>
    </message>
    <message>
        <source>No keychain is available. Latchkey keeps logins nowhere else: start GNOME Keyring, KWallet or KeePassXC, and try again.</source>
        <translation>No hay ningún llavero disponible. Latchkey no guarda los accesos en otro sitio: inicia GNOME Keyring, KWallet o KeePassXC e inténtalo de nuevo.</translation>
    </message>
    <message>
        <source>The keychain is locked or refused access. Unlock it and try again.</source>
        <translation>El llavero está bloqueado o denegó el acceso. Desbloquéalo e inténtalo de nuevo.</translation>
    </message>
    <message>
        <source>This login is not in the keychain. Connect again.</source>
        <translation>Este acceso no está en el llavero. Conéctate de nuevo.</translation>
    </message>
    <message>
        <source>This login is not in the vault. Connect again.</source>
        <translation>Este acceso no está en la caja fuerte. Conéctate de nuevo.</translation>
    </message>
    <message>
        <source>The vault cannot be read: %1.</source>
        <translation>No se puede leer la caja fuerte: %1.</translation>
    </message>
    <message>
        <source>Your logins are in a vault file, which is locked. It needs its passphrase.</source>
        <translation>Tus accesos están en una caja fuerte bloqueada. Necesita su frase de contraseña.</translation>
    </message>
    <message>
        <source>The file is in version %1 of the format, and Latchkey knows version 1.</source>
        <translation>El archivo usa la versión %1 del formato, y Latchkey conoce la versión 1.</translation>
    </message>
    <message>
        <source>The library in this file is cut off or damaged.</source>
        <translation>La biblioteca de este archivo está cortada o dañada.</translation>
    </message>
    <message>
        <source>This device already has another key for this publisher. Connect this feed with that login instead.</source>
        <translation>Este dispositivo ya tiene otra clave para este editor. Conecta el canal con ese acceso.</translation>
    </message>
    <message>
        <source>Imported with the old key, which could not be rotated. %1</source>
        <translation>Importado con la clave antigua, que no se pudo cambiar. %1</translation>
    </message>
    <message>
        <source>Bundle from %1</source>
        <translation>Paquete de %1</translation>
    </message>
    <message>
        <source>Gift for %1</source>
        <translation>Regalo para %1</translation>
    </message>
    <message>
        <source>These publishers know you under separate pseudonyms, and this one file links them: %1.</source>
        <translation>Estos editores te conocen por seudónimos distintos, y este archivo los vincula: %1.</translation>
    </message>
    <message>
        <source>The file holds personal addresses in the clear. Whoever has it can use your memberships.</source>
        <translation>El archivo contiene direcciones personales sin cifrar. Quien lo tenga puede usar tus membresías.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Tokens and keys are never written in plain text, and there are some for %1. Export to .ommem.age instead.</source>
        <translation>Los tokens y las claves nunca se escriben sin cifrar, y hay algunos para %1. Exporta a .ommem.age.</translation>
    </message>
    <message>
        <source>The login of “%1” cannot be read, so the feed goes without it.</source>
        <translation>No se puede leer el acceso de «%1», así que el canal va sin él.</translation>
    </message>
    <message>
        <source>The library already has a login for this, which was kept.</source>
        <translation>La biblioteca ya tiene un acceso para esto, que se ha conservado.</translation>
    </message>
    <message>
        <source>Choose whether to keep the key or to rotate it.</source>
        <translation>Elige si conservar la clave o cambiarla.</translation>
    </message>
    <message numerus="yes">
        <source>This publisher allows %n device(s), and may slow down or refuse one more.</source>
        <translation>
            <numerusform>Este editor permite %n dispositivo y puede ralentizar o rechazar uno más.</numerusform>
            <numerusform>Este editor permite %n dispositivos y puede ralentizar o rechazar uno más.</numerusform>
        </translation>
    </message>
    <message>
        <source>This file is encrypted, and needs its passphrase.</source>
        <translation>Este archivo está cifrado y necesita su frase de contraseña.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: its JSON breaks at byte %1.</source>
        <translation>El archivo está cortado o dañado: su JSON falla en el byte %1.</translation>
    </message>
    <message>
        <source>This is JSON, but not a membership export.</source>
        <translation>Esto es JSON, pero no una exportación de membresías.</translation>
    </message>
    <message>
        <source>The file&apos;s checksum is missing or wrong, so it has been changed or damaged.</source>
        <translation>La suma de comprobación falta o es incorrecta, así que el archivo se ha modificado o dañado.</translation>
    </message>
    <message>
        <source>This file is not encrypted, and so may hold personal addresses only. It has tokens or keys for %1.</source>
        <translation>Este archivo no está cifrado, así que solo puede contener direcciones personales. Tiene tokens o claves para %1.</translation>
    </message>
    <message>
        <source>The file&apos;s signature could not be verified. Its checksum is right.</source>
        <translation>No se pudo verificar la firma del archivo. Su suma de comprobación es correcta.</translation>
    </message>
    <message>
        <source>The memberships of %1 and %2 share an identifier, which would link them. Export them in separate files.</source>
        <translation>Las membresías de %1 y %2 comparten un identificador que las vincularía. Expórtalas en archivos separados.</translation>
    </message>
    <message>
        <source>The library has a newer login for this, which was kept.</source>
        <translation>La biblioteca tiene un acceso más reciente para esto, que se ha conservado.</translation>
    </message>
    <message>
        <source>Kept, to be checked when its publisher can be reached. %1</source>
        <translation>Se conserva y se comprobará cuando su editor esté disponible. %1</translation>
    </message>
    <message>
        <source>It opened %1.</source>
        <translation>Ha abierto %1.</translation>
    </message>
    <message>
        <source>Follow one of its publishers to use it.</source>
        <translation>Sigue a uno de sus editores para usarlo.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login, so you need to join or log in again. %1</source>
        <translation>El editor ya no acepta este acceso, así que debes unirte o iniciar sesión de nuevo. %1</translation>
    </message>
    <message>
        <source>The record&apos;s provider or feed_url is not a web address.</source>
        <translation>El provider o el feed_url del registro no es una dirección web.</translation>
    </message>
    <message>
        <source>The record&apos;s DPoP key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>Falta la clave DPoP del registro, o no es Ed25519 ni P-256.</translation>
    </message>
    <message>
        <source>The record has no usable token.</source>
        <translation>El registro no tiene ningún token utilizable.</translation>
    </message>
    <message>
        <source>The format has no shape for this record&apos;s method of login.</source>
        <translation>El formato no contempla el método de acceso de este registro.</translation>
    </message>
    <message>
        <source>Subscribed, but it could not be fetched. %1</source>
        <translation>Suscripción hecha, pero no se pudo obtener. %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>“%1” was removed on another device. It stays here, because removing it would delete its login.</source>
        <translation>«%1» se eliminó en otro dispositivo. Aquí se conserva, porque eliminarlo borraría su acceso.</translation>
    </message>
    <message>
        <source>%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.</source>
        <translation>%1 no es un servidor gPodder ni un Nextcloud con la aplicación gpoddersync.</translation>
    </message>
    <message>
        <source>%1 did not accept this user name and password.</source>
        <translation>%1 no aceptó este nombre de usuario y contraseña.</translation>
    </message>
    <message>
        <source>The answer from %1 is not that of a sync server.</source>
        <translation>La respuesta de %1 no es la de un servidor de sincronización.</translation>
    </message>
    <message>
        <source>No browser could be started.</source>
        <translation>No se pudo iniciar ningún navegador.</translation>
    </message>
    <message>
        <source>%1 must be an id, as “list” and “items” print them.</source>
        <translation>%1 debe ser un id, como los que muestran «list» e «items».</translation>
    </message>
    <message>
        <source>Expected one of %1.</source>
        <translation>Se esperaba uno de %1.</translation>
    </message>
    <message>
        <source>Parse a feed and store nothing.</source>
        <translation>Analizar un canal sin guardar nada.</translation>
    </message>
    <message>
        <source>Subscribe to a feed, or to the one that a page links. With -, the address is read from standard input.</source>
        <translation>Suscribirse a un canal, o al que enlaza una página. Con -, la dirección se lee de la entrada estándar.</translation>
    </message>
    <message>
        <source>Unsubscribe, and delete the feed&apos;s downloads and login.</source>
        <translation>Cancelar la suscripción y borrar las descargas y el acceso del canal.</translation>
    </message>
    <message>
        <source>List the feeds.</source>
        <translation>Listar los canales.</translation>
    </message>
    <message>
        <source>List a feed&apos;s items, newest first.</source>
        <translation>Listar los elementos de un canal, primero los más recientes.</translation>
    </message>
    <message>
        <source>Print an item with its content.</source>
        <translation>Mostrar un elemento con su contenido.</translation>
    </message>
    <message>
        <source>List the items that have all these words, newest first.</source>
        <translation>Listar los elementos con todas estas palabras, primero los más recientes.</translation>
    </message>
    <message>
        <source>Find shows in the podcast directory.</source>
        <translation>Buscar programas en el directorio de pódcast.</translation>
    </message>
    <message>
        <source>Print the settings, or change one.</source>
        <translation>Mostrar los ajustes o cambiar uno.</translation>
    </message>
    <message>
        <source>Fetch one feed or all, unless the server asked for a wait.</source>
        <translation>Obtener un canal o todos, salvo que el servidor haya pedido esperar.</translation>
    </message>
    <message>
        <source>Save an episode.</source>
        <translation>Guardar un episodio.</translation>
    </message>
    <message>
        <source>Mark an item.</source>
        <translation>Marcar un elemento.</translation>
    </message>
    <message>
        <source>Put an episode at the end of the queue.</source>
        <translation>Poner un episodio al final de la cola.</translation>
    </message>
    <message>
        <source>Take it out.</source>
        <translation>Quitarlo.</translation>
    </message>
    <message>
        <source>List the queue in its order.</source>
        <translation>Listar la cola en su orden.</translation>
    </message>
    <message>
        <source>Log in to a feed: without an option, in the browser.</source>
        <translation>Iniciar sesión en un canal: sin opciones, en el navegador.</translation>
    </message>
    <message>
        <source>Connect the compatible show at URL with the PodPass login of FEED.</source>
        <translation>Conectar el programa compatible de URL con el acceso PodPass de FEED.</translation>
    </message>
    <message>
        <source>Swap this device&apos;s key for a new one at the publisher.</source>
        <translation>Cambiar la clave de este dispositivo por una nueva ante el editor.</translation>
    </message>
    <message>
        <source>Delete a feed&apos;s login.</source>
        <translation>Borrar el acceso de un canal.</translation>
    </message>
    <message>
        <source>Write a .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey file.</source>
        <translation>Escribir un archivo .opml, .ommem, .ommem.age, .ommem.jwe o .latchkey.</translation>
    </message>
    <message>
        <source>Replace a damaged library with its latest backup.</source>
        <translation>Sustituir una biblioteca dañada por su última copia de seguridad.</translation>
    </message>
    <message>
        <source>Forget the sync server.</source>
        <translation>Olvidar el servidor de sincronización.</translation>
    </message>
    <message>
        <source>Log in to a Mastodon-compatible server.</source>
        <translation>Iniciar sesión en un servidor compatible con Mastodon.</translation>
    </message>
    <message>
        <source>Revoke and delete that login.</source>
        <translation>Revocar y borrar ese acceso.</translation>
    </message>
    <message>
        <source>Follow a publisher&apos;s public posts, without an account.</source>
        <translation>Seguir las publicaciones públicas de un editor, sin cuenta.</translation>
    </message>
    <message>
        <source>Stop following one.</source>
        <translation>Dejar de seguir a uno.</translation>
    </message>
    <message>
        <source>Fetch and print the newest posts, unlocked where possible.</source>
        <translation>Obtener y mostrar las últimas publicaciones, desbloqueadas si es posible.</translation>
    </message>
    <message>
        <source>Use the library in this folder.</source>
        <translation>Usar la biblioteca de esta carpeta.</translation>
    </message>
    <message>
        <source>Print the result as one JSON value.</source>
        <translation>Mostrar el resultado como un único valor JSON.</translation>
    </message>
    <message>
        <source>Treat the address as a secret.</source>
        <translation>Tratar la dirección como un secreto.</translation>
    </message>
    <message>
        <source>Do not treat the address as a secret, even if it looks like one.</source>
        <translation>No tratar la dirección como un secreto, aunque lo parezca.</translation>
    </message>
    <message>
        <source>The file that holds the password.</source>
        <translation>El archivo con la contraseña.</translation>
    </message>
    <message>
        <source>Send this feed&apos;s password or personal address over plain HTTP.</source>
        <translation>Enviar la contraseña o la dirección personal de este canal por HTTP sin cifrar.</translation>
    </message>
    <message>
        <source>The file that holds a PodPass message.</source>
        <translation>El archivo con un mensaje de PodPass.</translation>
    </message>
    <message>
        <source>The file that holds a token, a personal address or a credential.</source>
        <translation>El archivo con un token, una dirección personal o una credencial.</translation>
    </message>
    <message>
        <source>Use the login of another feed of this publisher, or a bundle.</source>
        <translation>Usar el acceso de otro canal de este editor, o un paquete.</translation>
    </message>
    <message>
        <source>Write personal addresses into the OPML file, in the clear.</source>
        <translation>Escribir las direcciones personales en el archivo OPML, sin cifrar.</translation>
    </message>
    <message>
        <source>Leave out the memberships of these feeds.</source>
        <translation>Omitir las membresías de estos canales.</translation>
    </message>
    <message>
        <source>Sign the membership file.</source>
        <translation>Firmar el archivo de membresías.</translation>
    </message>
    <message>
        <source>Where a publisher limits devices: keep-key or rotate.</source>
        <translation>Si un editor limita los dispositivos: keep-key o rotate.</translation>
    </message>
    <message>
        <source>Let a newer imported login replace the one in the library.</source>
        <translation>Dejar que un acceso importado más reciente sustituya al de la biblioteca.</translation>
    </message>
    <message>
        <source>Start with an empty library instead.</source>
        <translation>Empezar en su lugar con una biblioteca vacía.</translation>
    </message>
    <message>
        <source>Keep logins in a vault with this file&apos;s passphrase, making it if need be.</source>
        <translation>Guardar los accesos en una caja fuerte con la frase de este archivo, creándola si hace falta.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar la versión.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli %1</source>
        <translation>Uso: latchkey-cli %1</translation>
    </message>
    <message>
        <source>“%1” does not take --%2.</source>
        <translation>«%1» no admite --%2.</translation>
    </message>
    <message>
        <source>--user and --password-file go together.</source>
        <translation>--user y --password-file van juntos.</translation>
    </message>
    <message>
        <source>--private and --public exclude each other.</source>
        <translation>--private y --public se excluyen entre sí.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli [--data-dir DIR] [--json] COMMAND ...</source>
        <translation>Uso: latchkey-cli [--data-dir DIR] [--json] ORDEN ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Órdenes:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>A file named - is standard input.</source>
        <translation>Un archivo llamado - es la entrada estándar.</translation>
    </message>
    <message>
        <source>Review your devices at %1</source>
        <translation>Revisa tus dispositivos en %1</translation>
    </message>
    <message>
        <source>With --vault-passphrase-file, logins are kept in an encrypted file instead of a keychain.</source>
        <translation>Con --vault-passphrase-file, los accesos se guardan en un archivo cifrado en lugar de un llavero.</translation>
    </message>
    <message>
        <source>“latchkey-cli restore” brings the backup back, and “restore --empty” starts anew.</source>
        <translation>«latchkey-cli restore» recupera la copia, y «restore --empty» empieza de cero.</translation>
    </message>
    <message>
        <source>To send it over plain HTTP anyway, add the feed with --allow-http.</source>
        <translation>Para enviarlo de todos modos por HTTP sin cifrar, añade el canal con --allow-http.</translation>
    </message>
    <message>
        <source>Log in at %1</source>
        <translation>Inicia sesión en %1</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>No leídos</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>You do not follow this account.</source>
        <translation>No sigues esta cuenta.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>desbloqueado</translation>
    </message>
    <message>
        <source>preview</source>
        <translation>avance</translation>
    </message>
    <message>
        <source>Give a login with --user and --password-file, or use your personal address.</source>
        <translation>Indica un acceso con --user y --password-file, o usa tu dirección personal.</translation>
    </message>
    <message>
        <source>This feed was already in the library.</source>
        <translation>Este canal ya estaba en la biblioteca.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>The keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>El llavero está bloqueado o no existe. Latchkey borrará el acceso cuando pueda.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>unread</source>
        <translation>no leído</translation>
    </message>
    <message>
        <source>starred</source>
        <translation>destacado</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>descargado</translation>
    </message>
    <message>
        <source>This item has nothing to play.</source>
        <translation>Este elemento no tiene nada que reproducir.</translation>
    </message>
    <message>
        <source>This is not a PodPass message: it has no podPassID.</source>
        <translation>Esto no es un mensaje de PodPass: no tiene podPassID.</translation>
    </message>
    <message>
        <source>A PodPass login needs its page: connect in the window, or give --payload-file.</source>
        <translation>Un acceso PodPass necesita su página: conéctate en la ventana o indica --payload-file.</translation>
    </message>
    <message>
        <source>Give this feed&apos;s login with --user and --password-file.</source>
        <translation>Indica el acceso de este canal con --user y --password-file.</translation>
    </message>
    <message>
        <source>Give a file with this feed&apos;s personal address as --token-file.</source>
        <translation>Indica con --token-file un archivo con la dirección personal de este canal.</translation>
    </message>
    <message>
        <source>Give a file with your credential and its holder key as --token-file.</source>
        <translation>Indica con --token-file un archivo con tu credencial y su clave de titular.</translation>
    </message>
    <message>
        <source>This feed offers no login.</source>
        <translation>Este canal no ofrece ningún acceso.</translation>
    </message>
    <message>
        <source>--payload-file, --token-file and --shared exclude each other.</source>
        <translation>--payload-file, --token-file y --shared se excluyen entre sí.</translation>
    </message>
    <message>
        <source>This login can be adopted for “%1”: %2</source>
        <translation>Este acceso se puede adoptar para «%1»: %2</translation>
    </message>
    <message>
        <source>No backup could be made. %1</source>
        <translation>No se pudo hacer una copia de seguridad. %1</translation>
    </message>
    <message>
        <source>Expected a command. “latchkey-cli --help” lists them.</source>
        <translation>Se esperaba una orden. «latchkey-cli --help» las enumera.</translation>
    </message>
    <message>
        <source>Restored the backup of %1.</source>
        <translation>Se ha restaurado la copia del %1.</translation>
    </message>
    <message>
        <source>The library is now empty.</source>
        <translation>La biblioteca está ahora vacía.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>%1 must be a number, and not negative.</source>
        <translation>%1 debe ser un número no negativo.</translation>
    </message>
    <message>
        <source>There is no such setting. “latchkey-cli settings” lists them.</source>
        <translation>No existe ese ajuste. «latchkey-cli settings» los enumera.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Give --device keep-key if the old machine is being retired, or --device rotate for a new key, which takes the old machine&apos;s place.</source>
        <translation>Indica --device keep-key si vas a retirar el equipo antiguo, o --device rotate para una clave nueva que ocupe su plaza.</translation>
    </message>
    <message>
        <source>%1: give --replace to use the login from the file.</source>
        <translation>%1: indica --replace para usar el acceso del archivo.</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey.</source>
        <translation>El nombre del archivo debe terminar en .opml, .ommem, .ommem.age, .ommem.jwe o .latchkey.</translation>
    </message>
    <message>
        <source>This format is encrypted, and needs --passphrase-file.</source>
        <translation>Este formato va cifrado y necesita --passphrase-file.</translation>
    </message>
    <message>
        <source>This format is not encrypted, and takes no passphrase.</source>
        <translation>Este formato no va cifrado y no admite frase de contraseña.</translation>
    </message>
    <message>
        <source>Left out, because this format cannot carry its login safely: %1</source>
        <translation>Omitido porque este formato no puede llevar su acceso de forma segura: %1</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exportado</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadidos</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminados</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviados</translation>
    </message>
    <message>
        <source>This link does not lead to the web, so it was not opened.</source>
        <translation>Este enlace no lleva a la web, así que no se ha abierto.</translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s)</source>
        <translation>
            <numerusform>%n elemento nuevo</numerusform>
            <numerusform>%n elementos nuevos</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Latchkey is running with this library, but does not answer.</source>
        <translation>Latchkey está en marcha con esta biblioteca, pero no responde.</translation>
    </message>
    <message>
        <source>You already follow this feed.</source>
        <translation>Ya sigues este canal.</translation>
    </message>
    <message>
        <source>Enter your user name and password, or your personal feed address.</source>
        <translation>Escribe tu nombre de usuario y contraseña, o tu dirección personal del canal.</translation>
    </message>
    <message>
        <source>It did not accept this user name and password.</source>
        <translation>No aceptó este nombre de usuario y contraseña.</translation>
    </message>
    <message>
        <source>The price is on the payment page.</source>
        <translation>El precio está en la página de pago.</translation>
    </message>
    <message>
        <source>Sign up on the web</source>
        <translation>Registrarse en la web</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
    <message>
        <source>If you have paid, you can collect the membership on the Memberships page.</source>
        <translation>Si has pagado, puedes recoger la membresía en la página Membresías.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>Tu pago ha llegado. Ahora inicia sesión o pega la dirección personal que te envíe el editor.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Welcome.</source>
        <translation>Tu pago ha llegado. Te damos la bienvenida.</translation>
    </message>
    <message>
        <source>The gift is paid for. Its code is on the Memberships page.</source>
        <translation>El regalo está pagado. Su código está en la página Membresías.</translation>
    </message>
    <message>
        <source>The gift is paid for. The publisher sends its code by email.</source>
        <translation>El regalo está pagado. El editor envía su código por correo.</translation>
    </message>
    <message>
        <source>No show was found for “%1”.</source>
        <translation>No se encontró ningún programa para «%1».</translation>
    </message>
    <message>
        <source>These have only a personal address, and are left out: %1.</source>
        <translation>Estos solo tienen una dirección personal y se omiten: %1.</translation>
    </message>
    <message>
        <source>The file will hold the personal addresses of these in the clear, and whoever has it can use them: %1.</source>
        <translation>El archivo contendrá sin cifrar las direcciones personales de estos, y quien lo tenga podrá usarlas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n record(s) to %1.</source>
        <translation>
            <numerusform>Se escribió %n registro en %1.</numerusform>
            <numerusform>Se escribieron %n registros en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
    <message>
        <source>Already here</source>
        <translation>Ya estaba</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>Importing: %1 of %2</source>
        <translation>Importando: %1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n record(s). Nothing changes until you import.</source>
        <translation>
            <numerusform>El archivo tiene %n registro. Nada cambia hasta que importes.</numerusform>
            <numerusform>El archivo tiene %n registros. Nada cambia hasta que importes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported: %1. Already here: %2. Pending: %3. Failed: %4.</source>
        <translation>Importados: %1. Ya estaban: %2. Pendientes: %3. Fallidos: %4.</translation>
    </message>
    <message>
        <source>Give this device a new key for %1?</source>
        <translation>¿Dar a este dispositivo una clave nueva para %1?</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Cambiar la clave</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and goes back to the public feed. Members&apos; episodes are hidden unless downloaded, and return with your progress when you connect again.</source>
        <translation>Latchkey borra el acceso del llavero y vuelve al canal público. Los episodios para miembros se ocultan si no están descargados, y regresan con tu progreso cuando te conectes de nuevo.</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and stops fetching this feed. Its episodes and your progress stay.</source>
        <translation>Latchkey borra el acceso del llavero y deja de obtener este canal. Sus episodios y tu progreso se conservan.</translation>
    </message>
    <message>
        <source>This device&apos;s key goes too, so a later login counts as a new device.</source>
        <translation>También se borra la clave de este dispositivo, así que un acceso posterior contará como un dispositivo nuevo.</translation>
    </message>
    <message>
        <source>Disconnect from %1?</source>
        <translation>¿Desconectar de %1?</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>This device has a new key.</source>
        <translation>Este dispositivo tiene una clave nueva.</translation>
    </message>
    <message>
        <source>Your login stays in the keychain, and goes only to %1.</source>
        <translation>Tu acceso se queda en el llavero y solo se envía a %1.</translation>
    </message>
    <message>
        <source>Your login is with %1, but this feed is on %2, which will receive it too.</source>
        <translation>Tu acceso es de %1, pero este canal está en %2, que también lo recibirá.</translation>
    </message>
    <message>
        <source>The gift is redeemed. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>El regalo se ha canjeado. Ahora inicia sesión o pega la dirección personal que te envíe el editor.</translation>
    </message>
    <message>
        <source>No web address</source>
        <translation>Sin dirección web</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so the page was not opened.</source>
        <translation>No se puede confiar en el certificado de %1, así que no se abrió la página.</translation>
    </message>
    <message>
        <source>The page on %1 could not be loaded.</source>
        <translation>No se pudo cargar la página de %1.</translation>
    </message>
    <message>
        <source>The login came from a page without HTTPS, and was not accepted.</source>
        <translation>El acceso vino de una página sin HTTPS y no se ha aceptado.</translation>
    </message>
    <message>
        <source>%1 is not this show&apos;s manage page, so the login that it sent was ignored.</source>
        <translation>%1 no es la página de gestión de este programa, así que se ignoró el acceso que envió.</translation>
    </message>
    <message>
        <source>Last synced at %1.</source>
        <translation>Última sincronización: %1.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
    <message>
        <source>MMM d</source>
        <extracomment>These two are date formats, as QDate::toString takes them.</extracomment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>MMMM d, yyyy</source>
        <extracomment>A date format, as QDate::toString takes it.</extracomment>
        <translation>d &apos;de&apos; MMMM &apos;de&apos; yyyy</translation>
    </message>
    <message>
        <source>Nothing here yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>New items appear when the feed has some.</source>
        <translation>Los elementos nuevos aparecerán cuando el canal los tenga.</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>No item has all of these words.</source>
        <translation>Ningún elemento tiene todas estas palabras.</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>No new episodes</source>
        <translation>No hay episodios nuevos</translation>
    </message>
    <message>
        <source>New episodes wait here until you play, queue or dismiss them.</source>
        <translation>Los episodios nuevos esperan aquí hasta que los reproduzcas, los pongas en cola o los descartes.</translation>
    </message>
    <message>
        <source>Nothing today</source>
        <translation>Nada hoy</translation>
    </message>
    <message>
        <source>What is published today appears here.</source>
        <translation>Lo que se publique hoy aparece aquí.</translation>
    </message>
    <message>
        <source>All caught up</source>
        <translation>Todo al día</translation>
    </message>
    <message>
        <source>New episodes and articles arrive here.</source>
        <translation>Aquí llegan los episodios y artículos nuevos.</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>Destacados</translation>
    </message>
    <message>
        <source>Nothing starred</source>
        <translation>Nada destacado</translation>
    </message>
    <message>
        <source>Star an episode or article to keep it here.</source>
        <translation>Destaca un episodio o un artículo para tenerlo aquí.</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Descargas</translation>
    </message>
    <message>
        <source>No downloads</source>
        <translation>No hay descargas</translation>
    </message>
    <message>
        <source>Downloaded episodes play without a connection.</source>
        <translation>Los episodios descargados se reproducen sin conexión.</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Nothing begun</source>
        <translation>Nada empezado</translation>
    </message>
    <message>
        <source>Episodes that you have not finished wait here.</source>
        <translation>Los episodios que no has terminado esperan aquí.</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>The queue is empty</source>
        <translation>La cola está vacía</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Los episodios que añadas se reproducen uno tras otro.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Desconectado</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>Identificado</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Caducado</translation>
    </message>
    <message>
        <source>Device limit</source>
        <translation>Límite de dispositivos</translation>
    </message>
    <message>
        <source>Keychain locked</source>
        <translation>Llavero bloqueado</translation>
    </message>
    <message>
        <source>Podcasts and feeds, including the ones you pay for.</source>
        <translation>Pódcast y canales, también los de pago.</translation>
    </message>
    <message>
        <source>A feed to subscribe to, or a file to import.</source>
        <translation>Un canal al que suscribirse o un archivo que importar.</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1 una vez</translation>
    </message>
    <message>
        <source>%1 every %2</source>
        <translation>%1 cada %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 cada %n día</numerusform>
            <numerusform>%1 cada %n días</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 a la semana</translation>
    </message>
    <message>
        <source>%1 every %2 weeks</source>
        <translation>%1 cada %2 semanas</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>%1 al mes</translation>
    </message>
    <message>
        <source>%1 every %2 months</source>
        <translation>%1 cada %2 meses</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 al año</translation>
    </message>
    <message>
        <source>%1 every %2 years</source>
        <translation>%1 cada %2 años</translation>
    </message>
    <message>
        <source>A change of plan starts with the next billing period.</source>
        <translation>Un cambio de plan empieza en el siguiente periodo de facturación.</translation>
    </message>
    <message>
        <source>A change of plan is charged by the day.</source>
        <translation>Un cambio de plan se cobra por días.</translation>
    </message>
    <message>
        <source>A change of plan is charged in full at once.</source>
        <translation>Un cambio de plan se cobra entero de inmediato.</translation>
    </message>
    <message>
        <source>A change of plan follows the payment provider&apos;s rules.</source>
        <translation>Un cambio de plan sigue las reglas del proveedor de pagos.</translation>
    </message>
    <message>
        <source>Personal address</source>
        <translation>Dirección personal</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>PodPass</source>
        <translation>PodPass</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Token bound to this device</source>
        <translation>Token ligado a este dispositivo</translation>
    </message>
    <message>
        <source>Verifiable credential</source>
        <translation>Credencial verificable</translation>
    </message>
    <message>
        <source>%1 (incl. tax)</source>
        <translation>%1 (impuestos incluidos)</translation>
    </message>
    <message>
        <source>%1 (excl. tax)</source>
        <translation>%1 (sin impuestos)</translation>
    </message>
    <message numerus="yes">
        <source>Free for the first %n day(s).</source>
        <translation>
            <numerusform>%n día gratis.</numerusform>
            <numerusform>Gratis los primeros %n días.</numerusform>
        </translation>
    </message>
    <message>
        <source>Includes %1.</source>
        <translation>Incluye %1.</translation>
    </message>
    <message>
        <source>A bundle that opens %1.</source>
        <translation>Un paquete que abre %1.</translation>
    </message>
    <message>
        <source>Tax is stated for %1, so the price at checkout may differ.</source>
        <translation>Los impuestos se indican para %1, así que el precio final puede variar.</translation>
    </message>
    <message>
        <source>If you cancel or are refunded, you keep what you have already received.</source>
        <translation>Si cancelas o recibes un reembolso, conservas lo que ya has recibido.</translation>
    </message>
    <message>
        <source>After a refund you keep what you have received. After a chargeback you lose access to that too.</source>
        <translation>Tras un reembolso conservas lo recibido. Tras un contracargo pierdes también el acceso a ello.</translation>
    </message>
    <message>
        <source>A refund or a chargeback ends all access, including to what you have already received.</source>
        <translation>Un reembolso o un contracargo pone fin a todo el acceso, incluso a lo ya recibido.</translation>
    </message>
    <message>
        <source>The publisher&apos;s revocation policy is “%1”, which Latchkey does not know.</source>
        <translation>La política de revocación del editor es «%1», que Latchkey no conoce.</translation>
    </message>
    <message numerus="yes">
        <source>Access lasts %n hour(s) past the end of a membership.</source>
        <translation>
            <numerusform>El acceso dura %n hora tras el fin de la membresía.</numerusform>
            <numerusform>El acceso dura %n horas tras el fin de la membresía.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n seat(s)</source>
        <translation>
            <numerusform>%1, con %n plaza</numerusform>
            <numerusform>%1, con %n plazas</numerusform>
        </translation>
    </message>
    <message>
        <source>Group plan: %1. The group manages its own members.</source>
        <translation>Plan de grupo: %1. El grupo gestiona a sus miembros.</translation>
    </message>
    <message>
        <source>Group plan: %1. The publisher manages its members.</source>
        <translation>Plan de grupo: %1. El editor gestiona a sus miembros.</translation>
    </message>
    <message>
        <source>Standard: the publisher knows who you are.</source>
        <translation>Estándar: el editor sabe quién eres.</translation>
    </message>
    <message>
        <source>Pseudonymous.</source>
        <translation>Con seudónimo.</translation>
    </message>
    <message>
        <source>Pseudonymous only.</source>
        <translation>Solo con seudónimo.</translation>
    </message>
    <message>
        <source>This is not anonymity: your network address, your payment and your reading can still identify you.</source>
        <translation>Esto no es anonimato: tu dirección de red, tu pago y tus lecturas aún pueden identificarte.</translation>
    </message>
    <message>
        <source>The publisher counts devices, and declares no limit.</source>
        <translation>El editor cuenta los dispositivos y no declara ningún límite.</translation>
    </message>
    <message>
        <source>The publisher refuses further ones.</source>
        <translation>El editor rechaza los demás.</translation>
    </message>
    <message>
        <source>The publisher slows further ones down.</source>
        <translation>El editor ralentiza los demás.</translation>
    </message>
    <message>
        <source>The publisher only remarks on further ones.</source>
        <translation>El editor solo avisa de los demás.</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n device(s).</source>
        <translation>
            <numerusform>Hasta %n dispositivo.</numerusform>
            <numerusform>Hasta %n dispositivos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new one counts after %n hour(s).</source>
        <translation>
            <numerusform>Uno nuevo cuenta tras %n hora.</numerusform>
            <numerusform>Uno nuevo cuenta tras %n horas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>This is for members.</source>
        <translation>Esto es para miembros.</translation>
    </message>
    <message>
        <source>This is for members with: %1.</source>
        <translation>Esto es para miembros con: %1.</translation>
    </message>
    <message>
        <source>A seat in a group plan opens it too.</source>
        <translation>Una plaza en un plan de grupo también lo abre.</translation>
    </message>
    <message>
        <source>Free until %1</source>
        <translation>Gratis hasta el %1</translation>
    </message>
    <message>
        <source>Free from %1</source>
        <translation>Gratis desde el %1</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Capítulo %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 en uso</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>%1 de %2 en uso</translation>
    </message>
    <message>
        <source>Latchkey cannot write to %1.</source>
        <translation>Latchkey no puede escribir en %1.</translation>
    </message>
    <message>
        <source>Downloading %1%</source>
        <translation>Descargando: %1 %</translation>
    </message>
    <message>
        <source>Waiting to download</source>
        <translation>Esperando para descargar</translation>
    </message>
    <message>
        <source>Download paused</source>
        <translation>Descarga en pausa</translation>
    </message>
    <message>
        <source>Download interrupted</source>
        <translation>Descarga interrumpida</translation>
    </message>
    <message>
        <source>host</source>
        <translation>presenta</translation>
    </message>
    <message>
        <source>guest</source>
        <translation>participa</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Support the show</source>
        <translation>Apoyar el programa</translation>
    </message>
    <message>
        <source>This login no longer works. Your episodes and progress are kept. %1</source>
        <translation>Este acceso ya no funciona. Tus episodios y tu progreso se conservan. %1</translation>
    </message>
    <message>
        <source>The keychain could not take this login, so it lasts only until Latchkey closes.</source>
        <translation>El llavero no pudo guardar este acceso, así que solo dura hasta que se cierre Latchkey.</translation>
    </message>
    <message>
        <source>This show has no login of its own. Connect to another show of its network to open it.</source>
        <translation>Este programa no tiene acceso propio. Conéctate a otro programa de su red para abrirlo.</translation>
    </message>
    <message>
        <source>Unsubscribed from “%1”.</source>
        <translation>Suscripción a «%1» cancelada.</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>%n elemento marcado como leído.</numerusform>
            <numerusform>%n elementos marcados como leídos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as unread.</source>
        <translation>
            <numerusform>%n elemento marcado como no leído.</numerusform>
            <numerusform>%n elementos marcados como no leídos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removed %n download(s).</source>
        <translation>
            <numerusform>%n descarga eliminada.</numerusform>
            <numerusform>%n descargas eliminadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>This list cannot be read</source>
        <translation>No se puede leer esta lista</translation>
    </message>
    <message>
        <source>No item passes the filter.</source>
        <translation>Ningún elemento pasa el filtro.</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>quedan %1</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En cola</translation>
    </message>
    <message>
        <source>Season %1, episode %2</source>
        <translation>Temporada %1, episodio %2</translation>
    </message>
    <message>
        <source>Episode %1</source>
        <translation>Episodio %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Unplayed or unread</source>
        <translation>Sin escuchar o sin leer</translation>
    </message>
    <message>
        <source>Downloaded</source>
        <translation>Descargados</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Temporada %1</translation>
    </message>
    <message>
        <source>Rename the folder</source>
        <translation>Renombrar la carpeta</translation>
    </message>
    <message>
        <source>A slash puts one folder in another, as in News/Local.</source>
        <translation>Una barra mete una carpeta en otra, como en Noticias/Local.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Removed the folder “%1”. Its feeds are kept.</source>
        <translation>Carpeta «%1» eliminada. Sus canales se conservan.</translation>
    </message>
    <message>
        <source>Valid until %1.</source>
        <translation>Válido hasta el %1.</translation>
    </message>
    <message>
        <source>Opens %1.</source>
        <translation>Abre %1.</translation>
    </message>
    <message>
        <source>Not redeemed yet. Whoever has the code can use it.</source>
        <translation>Aún sin canjear. Quien tenga el código puede usarlo.</translation>
    </message>
    <message>
        <source>Payment to %1</source>
        <translation>Pago a %1</translation>
    </message>
    <message>
        <source>The publisher has not confirmed it yet.</source>
        <translation>El editor aún no lo ha confirmado.</translation>
    </message>
    <message>
        <source>Imported membership of %1</source>
        <translation>Membresía importada de %1</translation>
    </message>
    <message>
        <source>Its publisher could not be reached. Latchkey tries again at each refresh.</source>
        <translation>No se pudo contactar con su editor. Latchkey lo reintenta en cada actualización.</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Renews or ends</source>
        <translation>Se renueva o termina</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Privacidad</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>Este dispositivo</translation>
    </message>
    <message>
        <source>Fediverse</source>
        <translation>Fediverso</translation>
    </message>
    <message>
        <source>Copied the gift code.</source>
        <translation>Código de regalo copiado.</translation>
    </message>
    <message>
        <source>Removed it from the keychain.</source>
        <translation>Eliminado del llavero.</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Filtered: %1</source>
        <translation>Filtrado: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) not searched yet. More results may follow.</source>
        <translation>
            <numerusform>Falta %Ln elemento por buscar. Puede haber más resultados.</numerusform>
            <numerusform>Faltan %Ln elementos por buscar. Puede haber más resultados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Memberships</source>
        <translation>Membresías</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>The publisher will learn that %1 is a member, and may use that to open posts for you. You can stop this on the Memberships page.</source>
        <translation>El editor sabrá que %1 es miembro y podrá usarlo para abrirte publicaciones. Puedes detenerlo en la página Membresías.</translation>
    </message>
    <message>
        <source>This publisher knows you by a pseudonym. Telling it your account links the two for good.</source>
        <translation>Este editor te conoce por un seudónimo. Si le comunicas tu cuenta, ambos quedarán vinculados para siempre.</translation>
    </message>
    <message>
        <source>Tell %1 who you are in the fediverse?</source>
        <translation>¿Decir a %1 quién eres en el fediverso?</translation>
    </message>
    <message>
        <source>Tell the publisher</source>
        <translation>Decírselo al editor</translation>
    </message>
    <message>
        <source>Nothing further is unread.</source>
        <translation>No queda nada más sin leer.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>El archivo ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>Older items could not be read. %1</source>
        <translation>No se pudieron leer los elementos más antiguos. %1</translation>
    </message>
    <message>
        <source>The publisher put your token into the name of a host, so that was not asked.</source>
        <translation>El editor puso tu token en el nombre de un servidor, así que no se le ha consultado.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not say that it has feeds on %2, so its login was not given to this one.</source>
        <translation>Este canal indica %1 como proveedor, pero %1 no declara canales en %2, así que no se le ha dado su acceso.</translation>
    </message>
    <message>
        <source>This feed leads to a login at %1, which is neither its own host nor its provider&apos;s, so nothing was sent there.</source>
        <translation>Este canal lleva a un acceso en %1, que no es su servidor ni el de su proveedor, así que no se ha enviado nada.</translation>
    </message>
    <message>
        <source>%1 issued a token for another publisher, so it was not used.</source>
        <translation>%1 emitió un token para otro editor, así que no se ha usado.</translation>
    </message>
    <message>
        <source>This publisher knows its members by pseudonyms, and this credential says who you are, so it was not sent. Log in another way.</source>
        <translation>Este editor conoce a sus miembros por seudónimos y esta credencial revela quién eres, así que no se ha enviado. Inicia sesión de otra forma.</translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuto</numerusform>
            <numerusform>%n minutos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n hora</numerusform>
            <numerusform>%n horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer&apos;s clock is behind that of %1 by %2.</source>
        <translation>El reloj de este equipo va %2 por detrás del de %1.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is ahead of that of %1 by %2.</source>
        <translation>El reloj de este equipo va %2 por delante del de %1.</translation>
    </message>
    <message>
        <source>Latchkey allows for it, but check the date and time.</source>
        <translation>Latchkey lo compensa, pero revisa la fecha y la hora.</translation>
    </message>
    <message>
        <source>%1 refused this device&apos;s proof, which usually means a wrong clock. Check this computer&apos;s date and time.</source>
        <translation>%1 rechazó la prueba de este dispositivo, lo que suele deberse a un reloj incorrecto. Revisa la fecha y la hora de este equipo.</translation>
    </message>
    <message>
        <source>Another login to this publisher has yet to take over the last new key. Refresh its feed first.</source>
        <translation>Otro acceso de este editor aún no ha adoptado la última clave. Actualiza antes su canal.</translation>
    </message>
    <message>
        <source>The login description of %1 is for another site, or does not say for which, so Latchkey will not use it.</source>
        <translation>La descripción de acceso de %1 es de otro sitio o no dice de cuál, así que Latchkey no la usará.</translation>
    </message>
    <message>
        <source>The login server at %1 claims to be another one, or does not say which it is, so Latchkey will not use it.</source>
        <translation>El servidor de acceso de %1 dice ser otro o no se identifica, así que Latchkey no lo usará.</translation>
    </message>
    <message>
        <source>You would log in at %1 and the answer would go to %2, which %1 does not vouch for, so Latchkey will not log in.</source>
        <translation>Iniciarías sesión en %1 y la respuesta iría a %2, al que %1 no avala, así que Latchkey no iniciará sesión.</translation>
    </message>
    <message>
        <source>The answer does not name the login server that was asked, and was not used.</source>
        <translation>La respuesta no nombra al servidor de acceso consultado y no se ha usado.</translation>
    </message>
    <message>
        <source>The publisher has not been told your account yet. %1</source>
        <translation>Aún no se ha comunicado tu cuenta al editor. %1</translation>
    </message>
    <message>
        <source>The publisher has no running subscription for you to manage.</source>
        <translation>El editor no tiene ninguna suscripción activa que puedas gestionar.</translation>
    </message>
    <message>
        <source>The publisher opens nothing for this login, so your present one stays. To change all the same, disconnect first.</source>
        <translation>El editor no abre nada con este acceso, así que se mantiene el actual. Para cambiarlo de todos modos, desconéctate antes.</translation>
    </message>
    <message>
        <source>The publisher does not know this token.</source>
        <translation>El editor no conoce este token.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. Your present login stays as it is.</source>
        <translation>Esta credencial necesita divulgación selectiva (BBS), que Latchkey no admite. Tu acceso actual no cambia.</translation>
    </message>
    <message>
        <source>This show&apos;s feed came over plain HTTP or from another host than your login lists, so the login was not sent where it points.</source>
        <translation>El canal de este programa llegó por HTTP sin cifrar o de un servidor distinto al que indica tu acceso, así que este no se envió adonde apunta.</translation>
    </message>
    <message>
        <source>The device key for %1 is not in this file, so another machine counts as a new device. An encrypted file carries it.</source>
        <translation>La clave de dispositivo de %1 no está en este archivo, así que otro equipo contará como dispositivo nuevo. Un archivo cifrado sí la incluye.</translation>
    </message>
    <message>
        <source>The file has no device key for this publisher, so this machine counts as a new device.</source>
        <translation>El archivo no tiene clave de dispositivo para este editor, así que este equipo cuenta como dispositivo nuevo.</translation>
    </message>
    <message>
        <source>Let the provider&apos;s login go to this feed&apos;s host, which the provider does not name.</source>
        <translation>Dar el acceso del proveedor al servidor de este canal, que el proveedor no nombra.</translation>
    </message>
    <message>
        <source>Tell the publisher your fediverse account, so that it can open posts for you.</source>
        <translation>Comunicar tu cuenta del fediverso al editor, para que pueda abrirte publicaciones.</translation>
    </message>
    <message>
        <source>The link for reviewing your devices holds a secret, so only the window opens it.</source>
        <translation>El enlace para revisar tus dispositivos contiene un secreto, así que solo lo abre la ventana.</translation>
    </message>
    <message>
        <source>There is no fediverse login, or this publisher may not be told of one.</source>
        <translation>No hay sesión en el fediverso, o este editor no puede conocerla.</translation>
    </message>
    <message>
        <source>If you know that this feed is that provider&apos;s own, give --trust-host.</source>
        <translation>Si sabes que este canal es de ese proveedor, añade --trust-host.</translation>
    </message>
    <message>
        <source>The publisher swaps the old key for the new one, so your number of devices stays the same. Your other logins to it move to the new key too. Any other device that has a copy of the old key loses its place.</source>
        <translation>El editor cambia la clave antigua por la nueva, así que tu número de dispositivos no varía. Tus otros accesos a él pasan también a la clave nueva. Cualquier otro dispositivo con una copia de la clave antigua pierde su plaza.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not name this feed. Agree only if you know that they belong together: %2 could use your membership.</source>
        <translation>Este canal indica %1 como proveedor, pero %1 no nombra este canal. Acepta solo si sabes que van juntos: %2 podría usar tu membresía.</translation>
    </message>
    <message>
        <source>The publisher has been told your account.</source>
        <translation>Se ha comunicado tu cuenta al editor.</translation>
    </message>
    <message>
        <source>You have agreed to tell the publisher your account, but it has not taken that yet.</source>
        <translation>Has aceptado comunicar tu cuenta al editor, pero aún no la ha registrado.</translation>
    </message>
    <message>
        <source>You are logged in on another machine. Connecting here counts as another device.</source>
        <translation>Tienes la sesión iniciada en otro equipo. Conectar aquí cuenta como otro dispositivo.</translation>
    </message>
    <message>
        <source>It is not one of Latchkey&apos;s sync files.</source>
        <translation>No es un archivo de sincronización de Latchkey.</translation>
    </message>
    <message>
        <source>A newer Latchkey wrote it. Update this one to read it.</source>
        <translation>Lo escribió un Latchkey más reciente. Actualiza este para leerlo.</translation>
    </message>
    <message>
        <source>It has another passphrase, or is damaged.</source>
        <translation>Tiene otra frase de contraseña o está dañado.</translation>
    </message>
    <message>
        <source>The passphrase is wrong for the files in this folder. Give the one that your other machines use, or choose an empty folder.</source>
        <translation>La frase de contraseña no vale para los archivos de esta carpeta. Da la de tus otros equipos o elige una carpeta vacía.</translation>
    </message>
    <message>
        <source>The sync folder&apos;s key is not in the keychain. Set the folder up again.</source>
        <translation>La clave de la carpeta de sincronización no está en el llavero. Vuelve a configurar la carpeta.</translation>
    </message>
    <message>
        <source>Latchkey cannot write to the folder %1.</source>
        <translation>Latchkey no puede escribir en la carpeta %1.</translation>
    </message>
    <message>
        <source>This holds Latchkey&apos;s data folder, which must not be mirrored. Choose another one.</source>
        <translation>Contiene la carpeta de datos de Latchkey, que no debe replicarse. Elige otra.</translation>
    </message>
    <message>
        <source>Skipped %1 in the sync folder. %2</source>
        <translation>Se omitió %1 en la carpeta de sincronización. %2</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more file(s).</source>
        <translation>
            <numerusform>Se omitió %n archivo más.</numerusform>
            <numerusform>Se omitieron %n archivos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The sync folder %1 is missing or cannot be read. Nothing was deleted.</source>
        <translation>La carpeta de sincronización %1 falta o no se puede leer. No se ha borrado nada.</translation>
    </message>
    <message>
        <source>%1 has no login in the browser. Give your user name and password.</source>
        <translation>%1 no tiene acceso en el navegador. Da tu nombre de usuario y tu contraseña.</translation>
    </message>
    <message>
        <source>Over a thousand episodes of one show at %1 were marked at once, and the server hands out only the first thousand.</source>
        <translation>Se marcaron a la vez más de mil episodios de un programa de %1, y el servidor solo entrega los mil primeros.</translation>
    </message>
    <message>
        <source>%1 lacks the gpoddersync app. Install it in Nextcloud, and log in again.</source>
        <translation>A %1 le falta la aplicación gpoddersync. Instálala en Nextcloud y vuelve a entrar.</translation>
    </message>
    <message>
        <source>Set up a gPodder or Nextcloud server: without an option, Nextcloud in the browser.</source>
        <translation>Configurar un servidor gPodder o Nextcloud: sin opciones, Nextcloud en el navegador.</translation>
    </message>
    <message>
        <source>Set up encrypted sync with other Latchkeys, through a folder that is mirrored.</source>
        <translation>Configurar la sincronización cifrada con otros Latchkey mediante una carpeta replicada.</translation>
    </message>
    <message>
        <source>Stop using the sync folder, and forget its key.</source>
        <translation>Dejar de usar la carpeta de sincronización y olvidar su clave.</translation>
    </message>
    <message>
        <source>Print when sync last worked, what it moved, and any failure.</source>
        <translation>Mostrar cuándo se sincronizó por última vez, qué se transfirió y cualquier fallo.</translation>
    </message>
    <message>
        <source>The file that holds the passphrase of an export or a sync folder.</source>
        <translation>El archivo con la frase de contraseña de una exportación o de una carpeta de sincronización.</translation>
    </message>
    <message>
        <source>Also sync personal addresses, passwords and PodPass tokens.</source>
        <translation>Sincronizar también direcciones personales, contraseñas y tokens de PodPass.</translation>
    </message>
    <message>
        <source>The sync folder is encrypted, and needs --passphrase-file.</source>
        <translation>La carpeta de sincronización está cifrada y necesita --passphrase-file.</translation>
    </message>
    <message>
        <source>Last synced</source>
        <translation>Última sincronización</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibidos</translation>
    </message>
    <message>
        <source>Other changes</source>
        <translation>Otros cambios</translation>
    </message>
    <message>
        <source>Not synced yet.</source>
        <translation>Aún no se ha sincronizado.</translation>
    </message>
    <message>
        <source>Last changes, at %1: %L2 received, %L3 sent.</source>
        <translation>Últimos cambios, el %1: recibidos %L2, enviados %L3.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Picture: %1</source>
        <translation>Imagen: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>This feed names no website to log in to.</source>
        <translation>Este canal no indica ningún sitio web donde iniciar sesión.</translation>
    </message>
    <message>
        <source>This feed has a login of another kind.</source>
        <translation>Este canal tiene un acceso de otro tipo.</translation>
    </message>
    <message>
        <source>%1 has not set a cookie, so you are not logged in there yet.</source>
        <translation>%1 no ha guardado ninguna cookie, así que aún no has iniciado sesión allí.</translation>
    </message>
    <message>
        <source>%1 lets only browsers in, so the article could not be fetched.</source>
        <translation>%1 solo admite navegadores, así que no se pudo obtener el artículo.</translation>
    </message>
    <message>
        <source>%1 keeps this article behind a paywall.</source>
        <translation>%1 tiene este artículo tras un muro de pago.</translation>
    </message>
    <message>
        <source>%1 refused to send the article&apos;s page.</source>
        <translation>%1 se negó a enviar la página del artículo.</translation>
    </message>
    <message>
        <source>The page on %1 has no article beyond the feed&apos;s text.</source>
        <translation>La página de %1 no tiene ningún artículo más allá del texto del canal.</translation>
    </message>
    <message>
        <source>This item names no web page.</source>
        <translation>Este elemento no indica ninguna página web.</translation>
    </message>
    <message>
        <source>Fetch the article from the item&apos;s web page.</source>
        <translation>Obtener el artículo de la página web del elemento.</translation>
    </message>
    <message>
        <source>Attachment: %1</source>
        <translation>Adjunto: %1</translation>
    </message>
    <message>
        <source>A website login needs its page: connect in the window.</source>
        <translation>Un acceso por sitio web necesita su página: conéctate en la ventana.</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Adjunto</translation>
    </message>
    <message>
        <source>Fold or unfold: %1</source>
        <translation>Plegar o desplegar: %1</translation>
    </message>
    <message>
        <source>Footnote %1</source>
        <translation>Nota %1</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Ampliar la imagen</translation>
    </message>
    <message>
        <source>Play it here</source>
        <translation>Reproducir aquí</translation>
    </message>
    <message>
        <source>Watch it on %1</source>
        <translation>Ver en %1</translation>
    </message>
    <message>
        <source>Open it on %1</source>
        <translation>Abrir en %1</translation>
    </message>
    <message>
        <source>Copied the link.</source>
        <translation>Enlace copiado.</translation>
    </message>
    <message>
        <source>This link may hold your personal token, so it was not copied.</source>
        <translation>Este enlace puede contener tu token personal, así que no se ha copiado.</translation>
    </message>
    <message>
        <source>Latchkey deletes the website&apos;s cookies from the keychain, and this feed&apos;s full texts from the library.</source>
        <translation>Latchkey borra las cookies del sitio del llavero, y los textos completos de este canal de la biblioteca.</translation>
    </message>
    <message>
        <source>That is no login link: one starts with https://.</source>
        <translation>Eso no es un enlace de acceso: debe empezar por https://.</translation>
    </message>
    <message>
        <source>This Qt WebEngine does not give Latchkey a website&apos;s cookies.</source>
        <translation>Este Qt WebEngine no entrega a Latchkey las cookies de un sitio web.</translation>
    </message>
    <message>
        <source>Website</source>
        <translation>Sitio web</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivados</translation>
    </message>
    <message>
        <source>This database is cut off or damaged. Nothing was imported.</source>
        <translation>Esta base de datos está cortada o dañada. No se ha importado nada.</translation>
    </message>
    <message>
        <source>This database is neither gPodder&apos;s nor an export of AntennaPod.</source>
        <translation>Esta base de datos no es la de gPodder ni una exportación de AntennaPod.</translation>
    </message>
    <message>
        <source>%1 blocks feed readers, and lets only browsers in.</source>
        <translation>%1 bloquea los lectores de canales y solo deja entrar a los navegadores.</translation>
    </message>
    <message>
        <source>This is not OPML, a membership export or the library of Latchkey, gPodder or AntennaPod.</source>
        <translation>Esto no es OPML, ni una exportación de membresías, ni la biblioteca de Latchkey, gPodder o AntennaPod.</translation>
    </message>
    <message>
        <source>Do one round of what the window does by itself: refresh, sync, download, clean up and back up.</source>
        <translation>Hacer una vez lo que la ventana hace sola: actualizar, sincronizar, descargar, limpiar y guardar una copia.</translation>
    </message>
    <message>
        <source>Trust the certificate that a feed was refused for. Without a fingerprint, stop trusting it.</source>
        <translation>Confiar en el certificado por el que se rechazó un canal. Sin huella, dejar de confiar en él.</translation>
    </message>
    <message>
        <source>Merge such a file, or gPodder&apos;s or AntennaPod&apos;s database, into the library, and fetch what it adds.</source>
        <translation>Incorporar a la biblioteca un archivo así, o la base de datos de gPodder o AntennaPod, y obtener lo que añade.</translation>
    </message>
    <message>
        <source>Trust the certificate with this SHA-256 fingerprint, for this feed.</source>
        <translation>Confiar, para este canal, en el certificado con esta huella SHA-256.</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inactivo</translation>
    </message>
    <message>
        <source>If this is the SHA-256 fingerprint that the server&apos;s owner gives, you can trust it with: %1</source>
        <translation>Si esta es la huella SHA-256 que da el dueño del servidor, puedes confiar en ella con: %1</translation>
    </message>
    <message>
        <source>Refreshed</source>
        <translation>Actualizados</translation>
    </message>
    <message>
        <source>New items</source>
        <translation>Elementos nuevos</translation>
    </message>
    <message>
        <source>Old articles dropped</source>
        <translation>Artículos antiguos retirados</translation>
    </message>
    <message>
        <source>The feed&apos;s last refresh was not refused for a certificate with this fingerprint.</source>
        <translation>La última actualización del canal no se rechazó por un certificado con esta huella.</translation>
    </message>
    <message numerus="yes">
        <source>Unsubscribed from %n feed(s).</source>
        <translation>
            <numerusform>Se canceló la suscripción a %n canal.</numerusform>
            <numerusform>Se canceló la suscripción a %n canales.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new since %1.</source>
        <translation>Sin novedades desde %1.</translation>
    </message>
    <message>
        <source>It has not answered since %1.</source>
        <translation>No responde desde %1.</translation>
    </message>
    <message>
        <source>Its publisher has withdrawn it.</source>
        <translation>Su editor lo ha retirado.</translation>
    </message>
    <message>
        <source>Trust it only if you run %1, or its owner has told you this SHA-256 fingerprint:</source>
        <translation>Confía en él solo si administras %1, o si su dueño te ha dado esta huella SHA-256:</translation>
    </message>
    <message>
        <source>Trust this certificate?</source>
        <translation>¿Confiar en este certificado?</translation>
    </message>
    <message>
        <source>Trust it for this feed</source>
        <translation>Confiar para este canal</translation>
    </message>
    <message>
        <source>This needs a Mastodon account, and you are not logged in to one.</source>
        <translation>Hace falta una cuenta de Mastodon, y no has iniciado sesión en ninguna.</translation>
    </message>
    <message>
        <source>This episode names no place for comments.</source>
        <translation>Este episodio no indica ningún lugar para comentarios.</translation>
    </message>
    <message>
        <source>%1 shows its comments only to those with a fediverse account.</source>
        <translation>%1 solo muestra sus comentarios a quien tiene una cuenta del fediverso.</translation>
    </message>
    <message>
        <source>Only your own posts without a poll can be edited.</source>
        <translation>Solo puedes editar tus propias publicaciones sin encuesta.</translation>
    </message>
    <message>
        <source>The post that you are answering has been deleted.</source>
        <translation>La publicación a la que respondes se ha eliminado.</translation>
    </message>
    <message>
        <source>The post is empty.</source>
        <translation>La publicación está vacía.</translation>
    </message>
    <message>
        <source>The server&apos;s answer does not show whether the post arrived.</source>
        <translation>La respuesta del servidor no indica si la publicación llegó.</translation>
    </message>
    <message>
        <source>Your login to %1 does not allow this yet. Log in again to allow it.</source>
        <translation>Tu sesión en %1 aún no lo permite. Vuelve a iniciar sesión para permitirlo.</translation>
    </message>
    <message>
        <source>%1 refused it: %2</source>
        <translation>%1 lo ha rechazado: %2</translation>
    </message>
    <message>
        <source>This post has been deleted.</source>
        <translation>Esta publicación se ha eliminado.</translation>
    </message>
    <message>
        <source>Your server does not have this post.</source>
        <translation>Tu servidor no tiene esta publicación.</translation>
    </message>
    <message>
        <source>This post has no poll that you can still vote in.</source>
        <translation>Esta publicación no tiene una encuesta en la que aún puedas votar.</translation>
    </message>
    <message>
        <source>The poll does not take this choice.</source>
        <translation>La encuesta no admite esta elección.</translation>
    </message>
    <message>
        <source>Only your own posts can be changed.</source>
        <translation>Solo puedes cambiar tus propias publicaciones.</translation>
    </message>
    <message>
        <source>Your server does not let apps delete posts. Delete it on its website.</source>
        <translation>Tu servidor no deja que las aplicaciones eliminen publicaciones. Elimínala en su sitio web.</translation>
    </message>
    <message>
        <source>POST must be an id, as “timeline” prints them.</source>
        <translation>POST debe ser un identificador, como los que muestra «timeline».</translation>
    </message>
    <message>
        <source>Post the file&apos;s text.</source>
        <translation>Publicar el texto del archivo.</translation>
    </message>
    <message>
        <source>Answer a post with the file&apos;s text.</source>
        <translation>Responder a una publicación con el texto del archivo.</translation>
    </message>
    <message>
        <source>Replace the text of your post.</source>
        <translation>Sustituir el texto de tu publicación.</translation>
    </message>
    <message>
        <source>Delete your post.</source>
        <translation>Eliminar tu publicación.</translation>
    </message>
    <message>
        <source>Vote for these options of a poll, counted from one.</source>
        <translation>Votar por estas opciones de una encuesta, contadas desde uno.</translation>
    </message>
    <message>
        <source>Print a post with its conversation.</source>
        <translation>Mostrar una publicación con su conversación.</translation>
    </message>
    <message>
        <source>Who sees the post: public, unlisted, private or direct.</source>
        <translation>Quién ve la publicación: public, unlisted, private o direct.</translation>
    </message>
    <message>
        <source>The post&apos;s content warning.</source>
        <translation>El aviso de contenido de la publicación.</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Conversación</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Comentarios</translation>
    </message>
    <message>
        <source>New post</source>
        <translation>Nueva publicación</translation>
    </message>
    <message>
        <source>Reply to %1</source>
        <translation>Responder a %1</translation>
    </message>
    <message>
        <source>Edit the post</source>
        <translation>Editar la publicación</translation>
    </message>
    <message>
        <source>This has no address that is sure to be public, so it cannot be shared.</source>
        <translation>Esto no tiene una dirección que sea pública con seguridad, así que no se puede compartir.</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Compartir en una publicación</translation>
    </message>
    <message>
        <source>Posted.</source>
        <translation>Publicado.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Allow Latchkey to do this?</source>
        <translation>¿Permitir que Latchkey haga esto?</translation>
    </message>
    <message>
        <source>Your login was made for less. %1 will ask you in the browser, and Latchkey then goes on.</source>
        <translation>Tu sesión no lo incluye. %1 te lo preguntará en el navegador y después Latchkey continuará.</translation>
    </message>
    <message>
        <source>Open the browser</source>
        <translation>Abrir el navegador</translation>
    </message>
    <message>
        <source>Delete this post?</source>
        <translation>¿Eliminar esta publicación?</translation>
    </message>
    <message>
        <source>It is deleted for everyone, and that cannot be undone.</source>
        <translation>Se elimina para todo el mundo y no se puede deshacer.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>editada</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Solo las personas mencionadas</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Solo seguidores</translation>
    </message>
    <message numerus="yes">
        <source>%Ln vote(s)</source>
        <translation>
            <numerusform>%Ln voto</numerusform>
            <numerusform>%Ln votos</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrada</translation>
    </message>
    <message>
        <source>Ends %1</source>
        <translation>Termina el %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln follower(s)</source>
        <translation>
            <numerusform>%Ln seguidor</numerusform>
            <numerusform>%Ln seguidores</numerusform>
        </translation>
    </message>
    <message>
        <source>Follows you</source>
        <translation>Te sigue</translation>
    </message>
    <message>
        <source>Block %1?</source>
        <translation>¿Bloquear a %1?</translation>
    </message>
    <message>
        <source>You will no longer follow each other or see each other&apos;s posts.</source>
        <translation>Dejaréis de seguiros y de ver vuestras publicaciones.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Your server lets no app post to followers only.</source>
        <translation>Tu servidor no deja que ninguna aplicación publique solo para seguidores.</translation>
    </message>
    <message>
        <source>Your server lets no app change a content warning.</source>
        <translation>Tu servidor no deja que ninguna aplicación cambie un aviso de contenido.</translation>
    </message>
    <message>
        <source>Your earlier try has arrived after all. Edit that post, or send this again to have both.</source>
        <translation>Tu intento anterior sí llegó. Edita esa publicación, o vuelve a enviar esta para tener las dos.</translation>
    </message>
    <message>
        <source>The publisher&apos;s transcript is damaged, or is not VTT, SRT, JSON or HTML.</source>
        <translation>La transcripción del editor está dañada, o no es VTT, SRT, JSON ni HTML.</translation>
    </message>
    <message>
        <source>This file is not sound or video in a format that can be played.</source>
        <translation>Este archivo no es sonido ni vídeo en un formato que se pueda reproducir.</translation>
    </message>
    <message>
        <source>This stream is live or unfinished, so it cannot be downloaded yet.</source>
        <translation>Esta emisión es en directo o no ha terminado, así que aún no se puede descargar.</translation>
    </message>
    <message>
        <source>A part of this stream is damaged, or in a format that cannot be played.</source>
        <translation>Una parte de esta emisión está dañada, o en un formato que no se puede reproducir.</translation>
    </message>
    <message>
        <source>The live stream has stopped.</source>
        <translation>La emisión en directo se ha detenido.</translation>
    </message>
    <message>
        <source>This address looks personal. Subscribe to its feed to play it.</source>
        <translation>Esta dirección parece personal. Suscríbete a su canal para reproducirla.</translation>
    </message>
    <message>
        <source>Opened files</source>
        <translation>Archivos abiertos</translation>
    </message>
    <message>
        <source>A feed from %1 has a personal address. It is fetched from here, and its marks are not synced.</source>
        <translation>Un canal de %1 tiene una dirección personal. Se obtiene desde aquí y sus marcas no se sincronizan.</translation>
    </message>
    <message>
        <source>There is an account already: %1. Remove it first.</source>
        <translation>Ya hay una cuenta: %1. Quítala primero.</translation>
    </message>
    <message>
        <source>There is no reader account.</source>
        <translation>No hay ninguna cuenta de lector.</translation>
    </message>
    <message>
        <source>%1 no longer has what it had. Nothing was removed here, and the feeds that it lacks are fetched directly.</source>
        <translation>%1 ya no tiene lo que tenía. Aquí no se ha quitado nada, y los canales que le faltan se obtienen directamente.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more article(s) will come with the next sync.</source>
        <translation>
            <numerusform>%Ln artículo más llegará con la próxima sincronización.</numerusform>
            <numerusform>%Ln artículos más llegarán con la próxima sincronización.</numerusform>
        </translation>
    </message>
    <message>
        <source>The API of FreshRSS at %1 is switched off. Its administrator can allow API access under Authentication.</source>
        <translation>La API de FreshRSS en %1 está desactivada. Su administrador puede permitir el acceso por API en Identificación.</translation>
    </message>
    <message>
        <source>No Google Reader API was found at %1. Give the address at which you open Miniflux or FreshRSS.</source>
        <translation>No se encontró ninguna API de Google Reader en %1. Indica la dirección en la que abres Miniflux o FreshRSS.</translation>
    </message>
    <message>
        <source>%1 refused the login. FreshRSS needs the API password from your profile there, not the one that you sign in with.</source>
        <translation>%1 rechazó el inicio de sesión. FreshRSS necesita la contraseña de API de tu perfil, no la que usas para entrar.</translation>
    </message>
    <message>
        <source>%1 refused the login. In Miniflux, switch on the Google Reader API under Settings, Integrations, and use the name and password that you set there.</source>
        <translation>%1 rechazó el inicio de sesión. En Miniflux, activa la API de Google Reader en Configuración, Integraciones, y usa el nombre y la contraseña que pongas allí.</translation>
    </message>
    <message>
        <source>%1 did not answer as a Google Reader API does.</source>
        <translation>%1 no respondió como una API de Google Reader.</translation>
    </message>
    <message>
        <source>%1 could not subscribe to it.</source>
        <translation>%1 no pudo suscribirse a él.</translation>
    </message>
    <message>
        <source>The answers of %1 contradict each other, so nothing was changed.</source>
        <translation>Las respuestas de %1 se contradicen, así que no se cambió nada.</translation>
    </message>
    <message>
        <source>Sync is not set up. Log in to a gPodder or Nextcloud server, choose a folder, or add a reader account.</source>
        <translation>La sincronización no está configurada. Inicia sesión en un servidor gPodder o Nextcloud, elige una carpeta o añade una cuenta de lector.</translation>
    </message>
    <message>
        <source>List the directory&apos;s most popular shows in your country.</source>
        <translation>Listar los programas del directorio más populares en tu país.</translation>
    </message>
    <message>
        <source>List the episodes that were played, the latest first.</source>
        <translation>Listar los episodios reproducidos, el último primero.</translation>
    </message>
    <message>
        <source>Print the time listened, by month and show, and the time saved.</source>
        <translation>Mostrar el tiempo escuchado, por mes y programa, y el tiempo ahorrado.</translation>
    </message>
    <message>
        <source>Mark a moment of an episode, such as 12:03.</source>
        <translation>Marcar un momento de un episodio, como 12:03.</translation>
    </message>
    <message>
        <source>Delete a bookmark.</source>
        <translation>Borrar un marcador.</translation>
    </message>
    <message>
        <source>List the bookmarks, newest first.</source>
        <translation>Listar los marcadores, el más reciente primero.</translation>
    </message>
    <message>
        <source>Write the bookmarks as Markdown.</source>
        <translation>Escribir los marcadores en Markdown.</translation>
    </message>
    <message>
        <source>Exchange changes with the sync server, the sync folder and the reader account.</source>
        <translation>Intercambiar cambios con el servidor, la carpeta de sincronización y la cuenta de lector.</translation>
    </message>
    <message>
        <source>Log in to Miniflux or FreshRSS, and fetch the newest articles.</source>
        <translation>Iniciar sesión en Miniflux o FreshRSS y obtener los artículos más recientes.</translation>
    </message>
    <message>
        <source>Forget that account. Its feeds stay as local ones.</source>
        <translation>Olvidar esa cuenta. Sus canales se quedan como locales.</translation>
    </message>
    <message>
        <source>The user name.</source>
        <translation>El nombre de usuario.</translation>
    </message>
    <message>
        <source>Keep the feed out of the reader account.</source>
        <translation>Dejar el canal fuera de la cuenta de lector.</translation>
    </message>
    <message>
        <source>Also unsubscribe here from the feeds that the account has brought.</source>
        <translation>Cancelar también aquí los canales que trajo la cuenta.</translation>
    </message>
    <message>
        <source>The bookmark&apos;s note.</source>
        <translation>La nota del marcador.</translation>
    </message>
    <message>
        <source>The next sync adds it to your reader account.</source>
        <translation>La próxima sincronización lo añade a tu cuenta de lector.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>TIME must be seconds, or a time such as 12:03.</source>
        <translation>TIME debe ser un número de segundos, o un tiempo como 12:03.</translation>
    </message>
    <message>
        <source>There is no bookmark %1 in the library.</source>
        <translation>No hay ningún marcador %1 en la biblioteca.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Escuchado</translation>
    </message>
    <message>
        <source>Time saved: %1</source>
        <translation>Tiempo ahorrado: %1</translation>
    </message>
    <message>
        <source>An account needs --user and --password-file.</source>
        <translation>Una cuenta necesita --user y --password-file.</translation>
    </message>
    <message>
        <source>Playing a video</source>
        <translation>Reproduciendo un vídeo</translation>
    </message>
    <message>
        <source>Playing an episode</source>
        <translation>Reproduciendo un episodio</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Nothing played yet</source>
        <translation>Aún no has reproducido nada</translation>
    </message>
    <message>
        <source>The episodes that you play are listed here.</source>
        <translation>Aquí aparecen los episodios que reproduces.</translation>
    </message>
    <message>
        <source>Played: %1</source>
        <translation>Reproducido: %1</translation>
    </message>
    <message>
        <source>Play the trailer</source>
        <translation>Reproducir el tráiler</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>En directo ahora</translation>
    </message>
    <message>
        <source>Live from %1</source>
        <translation>En directo desde %1</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>Suscrito</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Buscar un pódcast</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Programas</translation>
    </message>
    <message>
        <source>Took “%1” out of its folder.</source>
        <translation>Se sacó «%1» de su carpeta.</translation>
    </message>
    <message>
        <source>Moved “%1” to %2.</source>
        <translation>Se movió «%1» a %2.</translation>
    </message>
    <message>
        <source>A bookmark at %1 in “%2”. The note may stay empty.</source>
        <translation>Un marcador en %1 de «%2». La nota puede quedar vacía.</translation>
    </message>
    <message>
        <source>Add the bookmark</source>
        <translation>Añadir el marcador</translation>
    </message>
    <message>
        <source>Bookmarked at %1.</source>
        <translation>Marcador añadido en %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Removed the bookmark.</source>
        <translation>Se quitó el marcador.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n bookmark(s).</source>
        <translation>
            <numerusform>Se exportó %n marcador.</numerusform>
            <numerusform>Se exportaron %n marcadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Tal como se publica</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>%L1 kbit/s</source>
        <translation>%L1 kbit/s</translation>
    </message>
    <message>
        <source>Paused, because %1 was disconnected.</source>
        <translation>En pausa porque se desconectó %1.</translation>
    </message>
    <message>
        <source>The desktop&apos;s output</source>
        <translation>La salida del escritorio</translation>
    </message>
    <message numerus="yes">
        <source>%n other show(s)</source>
        <translation>
            <numerusform>%n programa más</numerusform>
            <numerusform>%n programas más</numerusform>
        </translation>
    </message>
    <message>
        <source>Clear the history?</source>
        <translation>¿Borrar el historial?</translation>
    </message>
    <message>
        <source>The statistics go with it, also on the machines that share your sync folder. Bookmarks and positions stay.</source>
        <translation>Las estadísticas se borran también, incluso en los equipos que comparten tu carpeta de sincronización. Los marcadores y las posiciones se conservan.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>%1 by speed, %2 by skipping</source>
        <translation>%1 por la velocidad, %2 por los saltos</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 en total</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>“%1” is left out, because its address is on the server&apos;s own machine.</source>
        <translation>Se omite «%1» porque su dirección está en la propia máquina del servidor.</translation>
    </message>
    <message>
        <source>%1 sent the episode compressed, though it was asked not to.</source>
        <translation>%1 envió el episodio comprimido, aunque se le pidió que no lo hiciera.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message numerus="yes">
        <source>Back %n second(s)</source>
        <translation>
            <numerusform>Retroceder %n segundo</numerusform>
            <numerusform>Retroceder %n segundos</numerusform>
        </translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message numerus="yes">
        <source>Forward %n second(s)</source>
        <translation>
            <numerusform>Avanzar %n segundo</numerusform>
            <numerusform>Avanzar %n segundos</numerusform>
        </translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Siguiente de la cola</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Show Latchkey</source>
        <translation>Mostrar Latchkey</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Actualizar todo</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
</context>
<context>
    <name>WebsiteBrowser</name>
    <message>
        <source>Log in to %1, then press Done.</source>
        <translation>Inicia sesión en %1 y pulsa Hecho.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome to Latchkey</source>
        <translation>Te damos la bienvenida a Latchkey</translation>
    </message>
    <message>
        <source>Follow podcasts and blogs, including the ones you pay for. Logins and personal addresses stay in your keychain.</source>
        <translation>Sigue pódcast y blogs, también los de pago. Los accesos y las direcciones personales se quedan en tu llavero.</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Buscar un pódcast</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Añadir un canal</translation>
    </message>
    <message>
        <source>Set up sync</source>
        <translation>Configurar la sincronización</translation>
    </message>
    <message>
        <source>Read a fediverse timeline</source>
        <translation>Leer una cronología del fediverso</translation>
    </message>
    <message>
        <source>Bring over your gPodder library</source>
        <translation>Traer tu biblioteca de gPodder</translation>
    </message>
    <message>
        <source>Import a library or OPML</source>
        <translation>Importar una biblioteca u OPML</translation>
    </message>
    <message>
        <source>Use Miniflux or FreshRSS</source>
        <translation>Usar Miniflux o FreshRSS</translation>
    </message>
</context>
</TS>
