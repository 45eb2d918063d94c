<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Latchkey</source>
        <translation>À propos de Latchkey</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>A podcast player and feed reader that also opens the feeds you pay for.</source>
        <translation>Un lecteur de podcasts et de flux qui ouvre aussi les flux que vous payez.</translation>
    </message>
    <message>
        <source>Latchkey is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Latchkey est un logiciel libre sous licence publique générale GNU, version 3 ou ultérieure. Il est fourni sans garantie.</translation>
    </message>
</context>
<context>
    <name>AccessCard</name>
    <message>
        <source>Reconnect</source>
        <translatorcomment>This whole catalogue is model-made. No native speaker has reviewed it.</translatorcomment>
        <translation>Reconnecter</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Adhérer</translation>
    </message>
    <message>
        <source>Use my %1 login</source>
        <translation>Utiliser mon accès %1</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gérer</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
</context>
<context>
    <name>AccountDialog</name>
    <message>
        <source>Log in again</source>
        <translation>Se reconnecter</translation>
    </message>
    <message>
        <source>Add a reader account</source>
        <translation>Ajouter un compte de lecture</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>What you have changed meanwhile is kept, and is sent afterwards.</source>
        <translation>Vos modifications sont conservées et seront envoyées ensuite.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Synchronisez vos lectures avec vos autres appareils via Miniflux ou FreshRSS. Les flux avec identifiants restent sur cette machine.</translation>
    </message>
    <message>
        <source>The address at which you open it</source>
        <translation>L’adresse à laquelle vous l’ouvrez</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Password for its API</source>
        <translation>Mot de passe de son API</translation>
    </message>
</context>
<context>
    <name>AccountSettings</name>
    <message>
        <source>Reader account</source>
        <translation>Compte de lecture</translation>
    </message>
    <message>
        <source>Syncing as %1.</source>
        <translation>Synchronisation en tant que %1.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Synchronisez vos lectures avec vos autres appareils via Miniflux ou FreshRSS. Les flux avec identifiants restent sur cette machine.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Se reconnecter…</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>Ajouter un compte…</translation>
    </message>
    <message>
        <source>Remove the account…</source>
        <translation>Retirer le compte…</translation>
    </message>
</context>
<context>
    <name>AddFeedDialog</name>
    <message>
        <source>Add a feed</source>
        <translation>Ajouter un flux</translation>
    </message>
    <message>
        <source>Address of %1</source>
        <translation>Adresse de %1</translation>
    </message>
    <message>
        <source>Connect to %1</source>
        <translation>Se connecter à %1</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>S’abonner</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Address of a feed or a website</source>
        <translation>Adresse d’un flux ou d’un site</translation>
    </message>
    <message>
        <source>Your personal feed address</source>
        <translation>Votre adresse de flux personnelle</translation>
    </message>
    <message>
        <source>This address is private</source>
        <translation>Cette adresse est privée</translation>
    </message>
    <message>
        <source>A personal address works like a password, so it goes into the keychain.</source>
        <translation>Une adresse personnelle vaut un mot de passe&#xa0;: elle va donc dans le trousseau.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Send it unencrypted anyway, for this feed</source>
        <translation>Envoyer quand même sans chiffrement, pour ce flux</translation>
    </message>
    <message>
        <source>Trust this certificate, for this feed</source>
        <translation>Faire confiance à ce certificat, pour ce flux</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>Dans le compte %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Un flux avec identifiants reste sur cette machine.</translation>
    </message>
</context>
<context>
    <name>AdoptDialog</name>
    <message>
        <source>Your login opens more shows</source>
        <translation>Votre accès ouvre d’autres émissions</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Pas maintenant</translation>
    </message>
    <message>
        <source>%1 shares its membership with these shows. Tick those that you want to follow as a member.</source>
        <translation>%1 partage son adhésion avec ces émissions. Cochez celles que vous voulez suivre en tant que membre.</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Connecté</translation>
    </message>
</context>
<context>
    <name>ArticleMenu</name>
    <message>
        <source>Open the link</source>
        <translation>Ouvrir le lien</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Agrandir l’image</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Tout sélectionner</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Rechercher dans le texte</translation>
    </message>
</context>
<context>
    <name>BookmarkCard</name>
    <message>
        <source>Play from %1</source>
        <translation>Lire à partir de %1</translation>
    </message>
    <message>
        <source>Change the note</source>
        <translation>Modifier la note</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Retirer le marque-page</translation>
    </message>
</context>
<context>
    <name>BookmarksPage</name>
    <message>
        <source>Bookmarks</source>
        <translation>Marque-pages</translation>
    </message>
    <message>
        <source>Search the bookmarks</source>
        <translation>Rechercher dans les signets</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>Aucun signet</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Press Ctrl+B while listening to mark a moment.</source>
        <translation>Appuyez sur Ctrl+B pendant l’écoute pour marquer un passage.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
</context>
<context>
    <name>BroadcastCard</name>
    <message>
        <source>Tune in</source>
        <translation>Écouter le direct</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
</context>
<context>
    <name>BulkBar</name>
    <message numerus="yes">
        <source>%Ln item(s) selected</source>
        <translation>
            <numerusform>%Ln élément sélectionné</numerusform>
            <numerusform>%Ln éléments sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>Marquer comme non lu</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marquer comme lu</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Retirer l’étoile</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Ajouter une étoile</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Retirer de la file</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Ajouter à la file</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Supprimer le téléchargement</translation>
    </message>
</context>
<context>
    <name>CheckoutDialog</name>
    <message>
        <source>Join %1</source>
        <translation>Adhérer à %1</translation>
    </message>
    <message>
        <source>Pay in the browser</source>
        <translation>Payer dans le navigateur</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>Ne plus attendre</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Buy it as a gift</source>
        <translation>L’offrir en cadeau</translation>
    </message>
    <message>
        <source>Only the person whom you name can redeem it.</source>
        <translation>Seule la personne que vous désignez peut l’utiliser.</translation>
    </message>
    <message>
        <source>The recipient&apos;s email address</source>
        <translation>Adresse e-mail du destinataire</translation>
    </message>
    <message>
        <source>A message</source>
        <translation>Un message</translation>
    </message>
    <message>
        <source>Waiting for the publisher to confirm your payment.</source>
        <translation>En attente de la confirmation de votre paiement par l’éditeur.</translation>
    </message>
</context>
<context>
    <name>ChooseImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Libraries, memberships and feed lists (%1)</source>
        <translation>Bibliothèques, adhésions et listes de flux (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Tous les fichiers (%1)</translation>
    </message>
</context>
<context>
    <name>ComposeDialog</name>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Publier</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Content warning, if it needs one</source>
        <translation>Avertissement de contenu, si nécessaire</translation>
    </message>
    <message>
        <source>Text of the post</source>
        <translation>Texte du message</translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) too long</source>
        <translation>
            <numerusform>%Ln caractère de trop</numerusform>
            <numerusform>%Ln caractères de trop</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) left</source>
        <translation>
            <numerusform>%Ln caractère restant</numerusform>
            <numerusform>%Ln caractères restants</numerusform>
        </translation>
    </message>
    <message>
        <source>Discard the draft</source>
        <translation>Abandonner le brouillon</translation>
    </message>
    <message>
        <source>Who sees it</source>
        <translation>Qui le voit</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Comme d’habitude</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Tout le monde</translation>
    </message>
    <message>
        <source>Everyone, unlisted</source>
        <translation>Tout le monde, non listé</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Abonnés seulement</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Personnes mentionnées seulement</translation>
    </message>
</context>
<context>
    <name>ConfirmLoginDialog</name>
    <message>
        <source>Connect to %1?</source>
        <translation>Se connecter à %1&#xa0;?</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>The page at %1 has sent a login for the feed on %2.</source>
        <translation>La page de %1 a envoyé un accès pour le flux de %2.</translation>
    </message>
    <message>
        <source>While you are connected, the publisher can tell that it is you who fetches this feed and its episodes. You can disconnect at any time.</source>
        <translation>Tant que la connexion dure, l’éditeur sait que c’est vous qui récupérez ce flux et ses épisodes. Vous pouvez vous déconnecter à tout moment.</translation>
    </message>
</context>
<context>
    <name>ConsentTicks</name>
    <message>
        <source>Let %1 have this login</source>
        <translation>Donner cet accès à %1</translation>
    </message>
    <message>
        <source>Tell the publisher my fediverse account</source>
        <translation>Indiquer mon compte du fédivers à l’éditeur</translation>
    </message>
</context>
<context>
    <name>CoverGrid</name>
    <message>
        <source>Shows</source>
        <translation>Émissions</translation>
    </message>
</context>
<context>
    <name>CueView</name>
    <message>
        <source>Search the transcript</source>
        <translation>Rechercher dans la transcription</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcription</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Chapitres</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Open the chapter&apos;s link</source>
        <translation>Ouvrir le lien du chapitre</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>Lire %1</translation>
    </message>
</context>
<context>
    <name>DirectoryDialog</name>
    <message>
        <source>Find a podcast</source>
        <translation>Trouver un podcast</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>S’abonner</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Name of a show</source>
        <translation>Nom d’une émission</translation>
    </message>
    <message>
        <source>What you search for is sent to %1.</source>
        <translation>Votre recherche est envoyée à %1.</translation>
    </message>
    <message>
        <source>Popular in %1</source>
        <translation>Populaires : %1</translation>
    </message>
    <message>
        <source>All genres</source>
        <translation>Tous les genres</translation>
    </message>
    <message>
        <source>Arts</source>
        <translation>Arts</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Économie</translation>
    </message>
    <message>
        <source>Comedy</source>
        <translation>Humour</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Éducation</translation>
    </message>
    <message>
        <source>Fiction</source>
        <translation>Fiction</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Santé</translation>
    </message>
    <message>
        <source>History</source>
        <comment>genre</comment>
        <translation>Histoire</translation>
    </message>
    <message>
        <source>Children and family</source>
        <translation>Enfants et famille</translation>
    </message>
    <message>
        <source>Leisure</source>
        <translation>Loisirs</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Actualités</translation>
    </message>
    <message>
        <source>Religion</source>
        <translation>Religion</translation>
    </message>
    <message>
        <source>Science</source>
        <translation>Sciences</translation>
    </message>
    <message>
        <source>Society and culture</source>
        <translation>Société et culture</translation>
    </message>
    <message>
        <source>Sport</source>
        <translation>Sport</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technologie</translation>
    </message>
    <message>
        <source>True crime</source>
        <translation>Affaires criminelles</translation>
    </message>
    <message>
        <source>TV and film</source>
        <translation>Télévision et cinéma</translation>
    </message>
</context>
<context>
    <name>DownloadSettings</name>
    <message>
        <source>Downloads</source>
        <translation>Téléchargements</translation>
    </message>
    <message>
        <source>Downloads at a time</source>
        <translation>Téléchargements simultanés</translation>
    </message>
    <message>
        <source>Disk space</source>
        <translation>Espace disque</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source>%L1 GB</source>
        <translation>%L1 Go</translation>
    </message>
    <message>
        <source>At the limit, played episodes are deleted, oldest first. Starred and queued ones always stay. Automatic downloads are set for each show, in its settings.</source>
        <translation>À la limite, les épisodes écoutés sont supprimés, les plus anciens d’abord. Ceux qui ont une étoile ou sont dans la file restent toujours. Les téléchargements automatiques se règlent pour chaque émission.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Dossier&#xa0;: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Choisir un dossier…</translation>
    </message>
    <message>
        <source>Use the usual folder</source>
        <translation>Utiliser le dossier habituel</translation>
    </message>
    <message>
        <source>Folder for downloads</source>
        <translation>Dossier des téléchargements</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Everything, for another Latchkey</source>
        <translation>Tout, pour un autre Latchkey</translation>
    </message>
    <message>
        <source>Subscriptions, progress, settings and every login, in one encrypted file.</source>
        <translation>Abonnements, progression, réglages et tous les accès, dans un seul fichier chiffré.</translation>
    </message>
    <message>
        <source>Subscriptions, for any app</source>
        <translation>Abonnements, pour toute application</translation>
    </message>
    <message>
        <source>An OPML list of public addresses.</source>
        <translation>Une liste OPML d’adresses publiques.</translation>
    </message>
    <message>
        <source>Memberships, for another Open Membership app</source>
        <translation>Adhésions, pour une autre application Open Membership</translation>
    </message>
    <message>
        <source>Include personal addresses</source>
        <translation>Inclure les adresses personnelles</translation>
    </message>
    <message>
        <source>Sign the file</source>
        <translation>Signer le fichier</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Chiffrement</translation>
    </message>
    <message>
        <source>age (recommended)</source>
        <translation>age (recommandé)</translation>
    </message>
    <message>
        <source>JWE</source>
        <translation>JWE</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
</context>
<context>
    <name>FediverseDialog</name>
    <message>
        <source>What your timeline shows</source>
        <translation>Ce que montre votre fil</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Your account</source>
        <translation>Votre compte</translation>
    </message>
    <message>
        <source>Your server or handle</source>
        <translation>Votre serveur ou votre identifiant</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>Se déconnecter</translation>
    </message>
    <message>
        <source>Publishers, without an account</source>
        <translation>Éditeurs, sans compte</translation>
    </message>
    <message>
        <source>Stop following %1</source>
        <translation>Ne plus suivre %1</translation>
    </message>
    <message>
        <source>A handle or an address</source>
        <translation>Un identifiant ou une adresse</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
</context>
<context>
    <name>FeedHeader</name>
    <message>
        <source>Review devices</source>
        <translation>Voir les appareils</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>See the certificate…</source>
        <translation>Voir le certificat…</translation>
    </message>
</context>
<context>
    <name>FeedMenu</name>
    <message>
        <source>Rename the folder…</source>
        <translation>Renommer le dossier…</translation>
    </message>
    <message>
        <source>Remove the folder</source>
        <translation>Supprimer le dossier</translation>
    </message>
    <message>
        <source>Feed settings…</source>
        <translation>Réglages du flux…</translation>
    </message>
    <message>
        <source>Open the website</source>
        <translation>Ouvrir le site</translation>
    </message>
    <message>
        <source>Connect other shows…</source>
        <translation>Connecter d’autres émissions…</translation>
    </message>
    <message>
        <source>Plans, gifts and licence…</source>
        <translation>Formules, cadeaux et licence…</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Se désabonner</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Se connecter au site…</translation>
    </message>
    <message>
        <source>Stop trusting its certificate</source>
        <translation>Ne plus faire confiance à son certificat</translation>
    </message>
    <message>
        <source>About this feed</source>
        <translation>À propos de ce flux</translation>
    </message>
</context>
<context>
    <name>FeedSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Réglages de %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>As the publisher has it</source>
        <translation>Celui de l’éditeur</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Such as News/Local</source>
        <translation>Par exemple Actualités/Local</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Choisir un dossier…</translation>
    </message>
    <message>
        <source>Change the address…</source>
        <translation>Modifier l’adresse…</translation>
    </message>
    <message>
        <source>The login is bound to this address. Disconnect to change it.</source>
        <translation>L’accès est lié à cette adresse. Déconnectez-vous pour la modifier.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Me signaler les nouveautés</translation>
    </message>
    <message>
        <source>Add a keyword rule</source>
        <translation>Ajouter une règle de mots-clés</translation>
    </message>
    <message>
        <source>Fetch the full text of articles</source>
        <translation>Récupérer le texte intégral des articles</translation>
    </message>
    <message>
        <source>Change its address on the server.</source>
        <translation>Modifiez son adresse sur le serveur.</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>Dans le compte %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Un flux avec identifiants reste sur cette machine.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>Rechercher dans le texte</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Résultat précédent</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Résultat suivant</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>FolderSyncSettings</name>
    <message>
        <source>Sync between computers</source>
        <translation>Synchroniser entre ordinateurs</translation>
    </message>
    <message>
        <source>Choose a folder that Syncthing, Nextcloud or Dropbox mirrors, and give each computer the same passphrase. Subscriptions, their settings, marks, positions and the queue go through it, encrypted.</source>
        <translation>Choisissez un dossier que Syncthing, Nextcloud ou Dropbox réplique, et donnez la même phrase secrète à chaque ordinateur. Les abonnements, leurs réglages, les marques, les positions et la file d’attente y passent, chiffrés.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Dossier : %1</translation>
    </message>
    <message>
        <source>Several random words make a good one. You are asked for it only this once, and it cannot be recovered.</source>
        <translation>Quelques mots pris au hasard en font une bonne. Elle ne vous est demandée que cette fois, et ne peut pas être récupérée.</translation>
    </message>
    <message>
        <source>Also sync logins</source>
        <translation>Synchroniser aussi les accès</translation>
    </message>
    <message>
        <source>Personal addresses, passwords and PodPass tokens, between the computers that have this on. A membership that is bound to a device has to be connected on each.</source>
        <translation>Adresses personnelles, mots de passe et jetons PodPass, entre les ordinateurs où cette option est activée. Une adhésion liée à un appareil doit être connectée sur chacun.</translation>
    </message>
    <message>
        <source>Start syncing</source>
        <translation>Lancer la synchronisation</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Choisir un dossier…</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Arrêter la synchronisation</translation>
    </message>
    <message>
        <source>Folder for sync</source>
        <translation>Dossier de synchronisation</translation>
    </message>
</context>
<context>
    <name>GalleryDialog</name>
    <message>
        <source>Previous picture</source>
        <translation>Image précédente</translation>
    </message>
    <message>
        <source>Next picture</source>
        <translation>Image suivante</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>L’image n’a pas pu être chargée.</translation>
    </message>
</context>
<context>
    <name>GateCard</name>
    <message>
        <source>Unlocking…</source>
        <translation>Déverrouillage…</translation>
    </message>
    <message>
        <source>The full text could not be fetched.</source>
        <translation>Le texte intégral n’a pas pu être récupéré.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Adhérer</translation>
    </message>
    <message>
        <source>See plans</source>
        <translation>Voir les formules</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The file&apos;s passphrase</source>
        <translation>Phrase secrète du fichier</translation>
    </message>
</context>
<context>
    <name>ImportRow</name>
    <message>
        <source>You already have a login for this. Tick to replace it.</source>
        <translation>Vous avez déjà un accès pour ceci. Cochez pour le remplacer.</translation>
    </message>
    <message>
        <source>Keep the key</source>
        <translation>Garder la clé</translation>
    </message>
    <message>
        <source>Choose this if the old machine is being retired. This one takes over its key and its place.</source>
        <translation>Choisissez ceci si l’ancienne machine ne sert plus. Celle-ci reprend sa clé et sa place.</translation>
    </message>
    <message>
        <source>Rotate to a new key</source>
        <translation>Passer à une nouvelle clé</translation>
    </message>
    <message>
        <source>This machine gets a key of its own. The old machine loses its place, and counts as another device if it logs in again.</source>
        <translation>Cette machine reçoit sa propre clé. L’ancienne perd sa place et comptera comme un autre appareil si elle se reconnecte.</translation>
    </message>
</context>
<context>
    <name>ItemHeader</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Retirer de la file</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Ajouter à la file</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Écouter ensuite</translation>
    </message>
    <message>
        <source>Resume download</source>
        <translation>Reprendre le téléchargement</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Cancel download</source>
        <translation>Annuler le téléchargement</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Supprimer le téléchargement</translation>
    </message>
</context>
<context>
    <name>ItemList</name>
    <message>
        <source>Items</source>
        <translation>Éléments</translation>
    </message>
</context>
<context>
    <name>ItemMenu</name>
    <message>
        <source>Mark as unread</source>
        <translation>Marquer comme non lu</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marquer comme lu</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Retirer l’étoile</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Ajouter une étoile</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Retirer de la file</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Ajouter à la file</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Pause download</source>
        <translation>Suspendre le téléchargement</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Supprimer le téléchargement</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Share as a post…</source>
        <translation>Partager dans un message…</translation>
    </message>
</context>
<context>
    <name>ItemPage</name>
    <message>
        <source>Mark as unread</source>
        <translation>Marquer comme non lu</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marquer comme lu</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Retirer l’étoile</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Ajouter une étoile</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Chapitres</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcription</translation>
    </message>
    <message>
        <source>Show the feed&apos;s text</source>
        <translation>Afficher le texte du flux</translation>
    </message>
    <message>
        <source>Show the full text</source>
        <translation>Afficher le texte intégral</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Partager dans un message</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Unread. %1</source>
        <translation>Non lu. %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Play from %1</source>
        <translation>Lire à partir de %1</translation>
    </message>
</context>
<context>
    <name>KeychainDialog</name>
    <message>
        <source>Unlock your logins</source>
        <translation>Déverrouillez vos accès</translation>
    </message>
    <message>
        <source>Keep logins in a vault file</source>
        <translation>Garder les accès dans un coffre</translation>
    </message>
    <message>
        <source>The login cannot be stored</source>
        <translation>L’accès ne peut pas être enregistré</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Make the vault</source>
        <translation>Créer le coffre</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>The vault is an encrypted file beside your library. Latchkey asks for its passphrase at each start.</source>
        <translation>Le coffre est un fichier chiffré à côté de votre bibliothèque. Latchkey demande sa phrase secrète à chaque démarrage.</translation>
    </message>
    <message>
        <source>The vault&apos;s passphrase</source>
        <translation>Phrase secrète du coffre</translation>
    </message>
    <message>
        <source>They last, under a passphrase of your choice.</source>
        <translation>Ils sont conservés, sous une phrase secrète de votre choix.</translation>
    </message>
    <message>
        <source>Use until Latchkey closes</source>
        <translation>Utiliser jusqu’à la fermeture</translation>
    </message>
    <message>
        <source>The subscription stays, and asks you to connect again next time.</source>
        <translation>L’abonnement reste et vous demandera de vous reconnecter la prochaine fois.</translation>
    </message>
</context>
<context>
    <name>LatestShows</name>
    <message>
        <source>Latest shows</source>
        <translation>Émissions récentes</translation>
    </message>
</context>
<context>
    <name>ListBar</name>
    <message>
        <source>Forget this search</source>
        <translation>Oublier cette recherche</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>Enregistrer cette recherche</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtrer et trier</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Tout marquer comme lu</translation>
    </message>
    <message>
        <source>Refresh this feed</source>
        <translation>Actualiser ce flux</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
</context>
<context>
    <name>ListMenu</name>
    <message>
        <source>Oldest first</source>
        <translation>Plus anciens d’abord</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Saison %1</translation>
    </message>
</context>
<context>
    <name>ListNotices</name>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Pause all</source>
        <translation>Tout suspendre</translation>
    </message>
    <message>
        <source>Resume all</source>
        <translation>Tout reprendre</translation>
    </message>
    <message>
        <source>Downloads wait, because the limit on disk space is reached. Remove some, or raise it in the settings.</source>
        <translation>Les téléchargements attendent, car la limite d’espace est atteinte. Supprimez-en ou relevez-la dans les réglages.</translation>
    </message>
</context>
<context>
    <name>LoginBrowser</name>
    <message>
        <source>Close pop-up</source>
        <translation>Fermer la fenêtre surgissante</translation>
    </message>
    <message>
        <source>Paste a login link from an e-mail</source>
        <translation>Collez un lien de connexion reçu par e-mail</translation>
    </message>
    <message>
        <source>Open the link</source>
        <translation>Ouvrir le lien</translation>
    </message>
</context>
<context>
    <name>LoginProblem</name>
    <message>
        <source>Review devices</source>
        <translation>Voir les appareils</translation>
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
        <translation>Trouver un podcast…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Recent errors</source>
        <translation>Erreurs récentes</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>About Latchkey</source>
        <translation>À propos de Latchkey</translation>
    </message>
    <message>
        <source>Stale feeds…</source>
        <translation>Flux inactifs…</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marque-pages</translation>
    </message>
</context>
<context>
    <name>MemberDialog</name>
    <message>
        <source>Connect to %1</source>
        <translation>Se connecter à %1</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Waiting for the browser. Open it again</source>
        <translation>En attente du navigateur. Le rouvrir</translation>
    </message>
    <message>
        <source>Log in with your browser</source>
        <translation>Se connecter avec le navigateur</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Use a credential file…</source>
        <translation>Utiliser un fichier d’attestation…</translation>
    </message>
    <message>
        <source>Or, if you have one:</source>
        <translation>Ou, si vous en avez&#xa0;:</translation>
    </message>
    <message>
        <source>Personal feed address or token</source>
        <translation>Adresse personnelle ou jeton</translation>
    </message>
    <message>
        <source>Gift code</source>
        <translation>Code cadeau</translation>
    </message>
    <message>
        <source>Choose a credential</source>
        <translation>Choisir une attestation</translation>
    </message>
</context>
<context>
    <name>MembershipCard</name>
    <message>
        <source>Reconnect</source>
        <translation>Reconnecter</translation>
    </message>
    <message>
        <source>Open the feed</source>
        <translation>Ouvrir le flux</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Gérer</translation>
    </message>
    <message>
        <source>Review devices</source>
        <translation>Voir les appareils</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Changer de clé</translation>
    </message>
    <message>
        <source>Stop telling my account</source>
        <translation>Ne plus indiquer mon compte</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
</context>
<context>
    <name>MembershipsPage</name>
    <message>
        <source>Memberships</source>
        <translation>Adhésions</translation>
    </message>
    <message>
        <source>No memberships yet</source>
        <translation>Aucune adhésion</translation>
    </message>
    <message>
        <source>Connect to a show that has members, and its login appears here.</source>
        <translation>Connectez-vous à une émission qui a des membres, et son accès apparaîtra ici.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Revérifier</translation>
    </message>
    <message>
        <source>Check now</source>
        <translation>Vérifier maintenant</translation>
    </message>
    <message>
        <source>Copy the code</source>
        <translation>Copier le code</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>NewPassphrase</name>
    <message>
        <source>Passphrase</source>
        <translation>Phrase secrète</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>La même, à nouveau</translation>
    </message>
    <message>
        <source>The two differ.</source>
        <translation>Les deux diffèrent.</translation>
    </message>
    <message>
        <source>Several random words make a good one. It is not stored, and cannot be recovered.</source>
        <translation>Plusieurs mots au hasard en font une bonne. Elle n’est pas enregistrée et ne peut pas être retrouvée.</translation>
    </message>
</context>
<context>
    <name>Notes</name>
    <message>
        <source>Load the pictures</source>
        <translation>Charger les images</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Se connecter au site…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Show the comments</source>
        <translation>Afficher les commentaires</translation>
    </message>
</context>
<context>
    <name>NowPlaying</name>
    <message>
        <source>Now playing</source>
        <translation>Lecture en cours</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>The picture is in a format that cannot be shown, so there is sound only.</source>
        <translation>L’image est dans un format impossible à afficher : seul le son est lu.</translation>
    </message>
    <message>
        <source>Show the episode %1</source>
        <translation>Afficher l’épisode %1</translation>
    </message>
    <message>
        <source>The sound of this video cannot be played.</source>
        <translation>Le son de cette vidéo ne peut pas être lu.</translation>
    </message>
</context>
<context>
    <name>OutputMenu</name>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
</context>
<context>
    <name>PageDialog</name>
    <message>
        <source>The page cannot be shown</source>
        <translation>La page ne peut pas être affichée</translation>
    </message>
    <message>
        <source>Logging in needs Qt WebEngine, which could not be loaded. Press Escape to go back.</source>
        <translation>La connexion nécessite Qt WebEngine, qui n’a pas pu être chargé. Appuyez sur Échap pour revenir.</translation>
    </message>
</context>
<context>
    <name>PaneBar</name>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
</context>
<context>
    <name>PictureDialog</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>L’image n’a pas pu être chargée.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>PlacesMenu</name>
    <message>
        <source>Bookmarks</source>
        <translation>Marque-pages</translation>
    </message>
</context>
<context>
    <name>PlayerBar</name>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Now playing: %1</source>
        <translation>Lecture en cours : %1</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Sound output</source>
        <translation>Sortie audio</translation>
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
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Rewind a little after a long pause</source>
        <translation>Revenir un peu en arrière après une longue pause</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Sauter les silences</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Égaliser le volume</translation>
    </message>
    <message>
        <source>Keep a history and statistics</source>
        <translation>Conserver un historique et des statistiques</translation>
    </message>
    <message>
        <source>Best quality of streamed video</source>
        <translation>Qualité maximale des vidéos en continu</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>Draw video with OpenGL, from the next start</source>
        <translation>Afficher la vidéo avec OpenGL, au prochain démarrage</translation>
    </message>
    <message>
        <source>With a graphics card</source>
        <translation>Avec une carte graphique</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Toujours</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
</context>
<context>
    <name>PlayingTabs</name>
    <message>
        <source>Chapters</source>
        <translation>Chapitres</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transcription</translation>
    </message>
    <message>
        <source>Up next</source>
        <translation>À suivre</translation>
    </message>
    <message>
        <source>Nothing comes next</source>
        <translation>Rien à suivre</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Les épisodes que vous ajoutez s’enchaînent.</translation>
    </message>
</context>
<context>
    <name>PodPassBrowser</name>
    <message>
        <source>Manage your membership of %1</source>
        <translation>Gérer votre adhésion à %1</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>Se connecter à %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>PostActions</name>
    <message>
        <source>Undo the boost</source>
        <translation>Annuler le partage</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Partager</translation>
    </message>
    <message>
        <source>Undo the favourite</source>
        <translation>Retirer des favoris</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Ajouter aux favoris</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Retirer le marque-page</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Ajouter un marque-page</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Répondre</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message numerus="yes">
        <source>%Ln reply(s)</source>
        <translation>
            <numerusform>%Ln réponse</numerusform>
            <numerusform>%Ln réponses</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PostBody</name>
    <message>
        <source>Show sensitive pictures</source>
        <translation>Afficher les images sensibles</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Open the attachment</source>
        <translation>Ouvrir la pièce jointe</translation>
    </message>
</context>
<context>
    <name>PostGate</name>
    <message>
        <source>Review devices</source>
        <translation>Voir les appareils</translation>
    </message>
    <message>
        <source>Opened with your membership</source>
        <translation>Ouvert grâce à votre adhésion</translation>
    </message>
    <message>
        <source>A preview of a post for members</source>
        <translation>Aperçu d’un message pour les membres</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>S’abonner</translation>
    </message>
    <message>
        <source>Try with my account…</source>
        <translation>Essayer avec mon compte…</translation>
    </message>
</context>
<context>
    <name>PostItem</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Retirer de la file</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Ajouter à la file</translation>
    </message>
    <message>
        <source>Read here</source>
        <translation>Lire ici</translation>
    </message>
</context>
<context>
    <name>PostList</name>
    <message>
        <source>Posts</source>
        <translation>Messages</translation>
    </message>
</context>
<context>
    <name>PostMenu</name>
    <message>
        <source>Show the conversation</source>
        <translation>Afficher la conversation</translation>
    </message>
    <message>
        <source>Show the profile</source>
        <translation>Afficher le profil</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Open with my membership</source>
        <translation>Ouvrir avec mon adhésion</translation>
    </message>
    <message>
        <source>Check for membership</source>
        <translation>Chercher une adhésion</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Supprimer…</translation>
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
        <translation>Voter</translation>
    </message>
</context>
<context>
    <name>PostQuote</name>
    <message>
        <source>Quote of %1</source>
        <translation>Citation de %1</translation>
    </message>
</context>
<context>
    <name>PostRow</name>
    <message>
        <source>Boosted by %1</source>
        <translation>Partagé par %1</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>Recent errors</source>
        <translation>Erreurs récentes</translation>
    </message>
    <message>
        <source>No errors</source>
        <translation>Aucune erreur</translation>
    </message>
    <message>
        <source>Failed refreshes, downloads and playback are listed here.</source>
        <translation>Les échecs d’actualisation, de téléchargement et de lecture figurent ici.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Show the feed</source>
        <translation>Afficher le flux</translation>
    </message>
</context>
<context>
    <name>ProfileHeader</name>
    <message>
        <source>Unfollow</source>
        <translation>Ne plus suivre</translation>
    </message>
    <message>
        <source>Withdraw the request</source>
        <translation>Retirer la demande</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>Ne plus masquer</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Débloquer</translation>
    </message>
    <message>
        <source>Block…</source>
        <translation>Bloquer…</translation>
    </message>
</context>
<context>
    <name>RemoveAccountDialog</name>
    <message>
        <source>Remove the account %1?</source>
        <translation>Retirer le compte %1 ?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Its password is deleted from the keychain. Nothing changes on the server.</source>
        <translation>Son mot de passe est supprimé du trousseau. Rien ne change sur le serveur.</translation>
    </message>
    <message>
        <source>Keep its feeds as local ones</source>
        <translation>Garder ses flux en local</translation>
    </message>
</context>
<context>
    <name>RuleRow</name>
    <message>
        <source>If a new item</source>
        <translation>Si un nouvel élément</translation>
    </message>
    <message>
        <source>has the words</source>
        <translation>contient les mots</translation>
    </message>
    <message>
        <source>lacks the words</source>
        <translation>ne contient pas les mots</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>Supprimer la règle</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Alors</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Marquer comme lu</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Ajouter une étoile</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>Ajouter à la file</translation>
    </message>
</context>
<context>
    <name>SearchField</name>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Apparence</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claires</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombres</translation>
    </message>
    <message>
        <source>Size of articles&apos; text</source>
        <translation>Taille du texte des articles</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Load pictures in articles</source>
        <translation>Charger les images des articles</translation>
    </message>
    <message>
        <source>Show an icon in the tray</source>
        <translation>Afficher une icône dans la zone de notification</translation>
    </message>
    <message>
        <source>Closing the window then leaves Latchkey running.</source>
        <translation>Latchkey continue alors de tourner une fois la fenêtre fermée.</translation>
    </message>
    <message>
        <source>This desktop has no tray at the moment.</source>
        <translation>Ce bureau n’a pas de zone de notification pour l’instant.</translation>
    </message>
    <message>
        <source>Refreshing</source>
        <translation>Actualisation</translation>
    </message>
    <message>
        <source>Look for new items</source>
        <translation>Chercher des nouveautés</translation>
    </message>
    <message>
        <source>Only when I ask</source>
        <translation>Seulement à ma demande</translation>
    </message>
    <message numerus="yes">
        <source>Every %n minute(s)</source>
        <translation>
            <numerusform>Toutes les %n min</numerusform>
            <numerusform>Toutes les %n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every %n hour(s)</source>
        <translation>
            <numerusform>Toutes les %n h</numerusform>
            <numerusform>Toutes les %n heures</numerusform>
        </translation>
    </message>
    <message>
        <source>On a metered connection this happens a quarter as often, and automatic downloads wait.</source>
        <translation>Sur une connexion limitée, c’est quatre fois moins fréquent et les téléchargements automatiques attendent.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Me signaler les nouveautés</translation>
    </message>
    <message>
        <source>Podcast directory</source>
        <translation>Annuaire de podcasts</translation>
    </message>
    <message>
        <source>The address of a service that answers as Apple&apos;s does. Leave it empty for Apple&apos;s.</source>
        <translation>L’adresse d’un service qui répond comme celui d’Apple. Laissez vide pour celui d’Apple.</translation>
    </message>
    <message>
        <source>Typeface of articles</source>
        <translation>Police des articles</translation>
    </message>
    <message>
        <source>Sans serif</source>
        <translation>Sans empattement</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Avec empattement</translation>
    </message>
    <message>
        <source>Mark articles as read when they scroll out of the list</source>
        <translation>Marquer les articles comme lus quand ils sortent de la liste</translation>
    </message>
    <message>
        <source>Thumbnails and sites&apos; icons too. Whoever hosts a picture learns that it was fetched.</source>
        <translation>Les vignettes et les icônes des sites aussi. L’hébergeur d’une image sait qu’elle a été chargée.</translation>
    </message>
    <message>
        <source>Keep read articles</source>
        <translation>Conserver les articles lus</translation>
    </message>
    <message>
        <source>Forever</source>
        <translation>Toujours</translation>
    </message>
    <message numerus="yes">
        <source>For %n day(s)</source>
        <translation>
            <numerusform>Pendant %n jour</numerusform>
            <numerusform>Pendant %n jours</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from when they were published. Starred articles and all episodes stay.</source>
        <translation>À compter de leur publication. Les articles favoris et tous les épisodes restent.</translation>
    </message>
    <message>
        <source>Lists in the sidebar</source>
        <translation>Listes de la barre latérale</translation>
    </message>
    <message>
        <source>Country, if not the desktop&apos;s: two letters, such as DE</source>
        <translation>Pays, s’il diffère de celui du bureau : deux lettres, comme FR</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Next item</source>
        <translation>Élément suivant</translation>
    </message>
    <message>
        <source>Previous item</source>
        <translation>Élément précédent</translation>
    </message>
    <message>
        <source>Read on, then go to the next unread item</source>
        <translation>Lire la suite, puis passer au non-lu suivant</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Étendre la sélection</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Tout sélectionner</translation>
    </message>
    <message>
        <source>Next feed</source>
        <translation>Flux suivant</translation>
    </message>
    <message>
        <source>Previous feed</source>
        <translation>Flux précédent</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Mark as read or unread</source>
        <translation>Marquer comme lu ou non lu</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Tout marquer comme lu</translation>
    </message>
    <message>
        <source>Star, or remove the star</source>
        <translation>Ajouter ou retirer l’étoile</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Play the selected episode</source>
        <translation>Écouter l’épisode sélectionné</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Previous chapter</source>
        <translation>Chapitre précédent</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Chapitre suivant</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Plus lent</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Plus rapide</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Notes, chapters or transcript</source>
        <translation>Notes, chapitres ou transcription</translation>
    </message>
    <message>
        <source>Download, or pause the download</source>
        <translation>Télécharger ou suspendre</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Supprimer le téléchargement</translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Suivant dans la file</translation>
    </message>
    <message>
        <source>Add to the queue, or take out</source>
        <translation>Ajouter à la file ou retirer</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Écouter ensuite</translation>
    </message>
    <message>
        <source>Move up in the queue</source>
        <translation>Monter dans la file</translation>
    </message>
    <message>
        <source>Move down in the queue</source>
        <translation>Descendre dans la file</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Ajouter un flux</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Trouver un podcast</translation>
    </message>
    <message>
        <source>This feed&apos;s settings</source>
        <translation>Réglages de ce flux</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Texte plus grand</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Texte plus petit</translation>
    </message>
    <message>
        <source>Usual text size</source>
        <translation>Taille de texte normale</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Tout actualiser</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Links, times, footnotes and pictures in the text</source>
        <translation>Liens, temps, notes et images du texte</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Rechercher dans le texte</translation>
    </message>
    <message>
        <source>Full text, or the feed&apos;s own</source>
        <translation>Texte intégral ou texte du flux</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Copier le lien</translation>
    </message>
    <message>
        <source>Write a post, in the timeline</source>
        <translation>Écrire un message, dans le fil</translation>
    </message>
    <message>
        <source>Reply to the post</source>
        <translation>Répondre au message</translation>
    </message>
    <message>
        <source>Boost the post</source>
        <translation>Partager le message</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Lecture en cours</translation>
    </message>
    <message>
        <source>Video, or sound only</source>
        <translation>Vidéo ou son seul</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Marquer ce passage</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>ShowCover</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
</context>
<context>
    <name>ShowPane</name>
    <message>
        <source>Website</source>
        <translation>Site web</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Intervenants</translation>
    </message>
    <message>
        <source>This show recommends</source>
        <translation>Cette émission recommande</translation>
    </message>
</context>
<context>
    <name>ShowSettings</name>
    <message>
        <source>Off</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>As for other shows</source>
        <translation>Comme les autres émissions</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Skip the intro</source>
        <translation>Sauter le générique de début</translation>
    </message>
    <message>
        <source>Skip the outro</source>
        <translation>Sauter le générique de fin</translation>
    </message>
    <message>
        <source>Download automatically</source>
        <translation>Télécharger automatiquement</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>Plus récents&#xa0;: %1</translation>
    </message>
    <message>
        <source>Keep downloads</source>
        <translation>Garder les téléchargements</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Delete downloads once played</source>
        <translation>Supprimer les téléchargements écoutés</translation>
    </message>
    <message>
        <source>Starred and queued episodes always stay.</source>
        <translation>Les épisodes qui ont une étoile ou sont dans la file restent toujours.</translation>
    </message>
    <message>
        <source>Skip chapters with these words, such as: ad, sponsor</source>
        <translation>Passer les chapitres contenant ces mots, comme : pub, sponsor</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Tel que publié</translation>
    </message>
    <message>
        <source>Whenever there is one</source>
        <translation>Dès qu’il y en a une</translation>
    </message>
    <message>
        <source>Sound only</source>
        <translation>Son seul</translation>
    </message>
</context>
<context>
    <name>ShowsMenu</name>
    <message>
        <source>By name</source>
        <translation>Par nom</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Plus récents d’abord</translation>
    </message>
    <message>
        <source>Most unread first</source>
        <translation>Plus de non-lus d’abord</translation>
    </message>
    <message>
        <source>Most listened to first</source>
        <translation>Plus écoutées d’abord</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Podcasts</source>
        <translation>Podcasts</translation>
    </message>
    <message>
        <source>Blogs and news</source>
        <translation>Blogs et actualités</translation>
    </message>
    <message>
        <source>With something unread</source>
        <translation>Avec des non-lus</translation>
    </message>
    <message>
        <source>With a membership</source>
        <translation>Avec une adhésion</translation>
    </message>
</context>
<context>
    <name>ShowsPage</name>
    <message>
        <source>Shows</source>
        <translation>Émissions</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrer par nom</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtrer et trier</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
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
        <translation>Tout actualiser</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Ajouter un flux</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Offline. Refreshing waits for a connection.</source>
        <translation>Hors ligne. L’actualisation attend une connexion.</translation>
    </message>
    <message>
        <source>The login of %1 no longer works.</source>
        <translation>Les identifiants de %1 ne fonctionnent plus.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Se reconnecter…</translation>
    </message>
</context>
<context>
    <name>SidebarHeading</name>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Saved searches</source>
        <translation>Recherches enregistrées</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>Abonnements</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Déplier</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Replier</translation>
    </message>
</context>
<context>
    <name>SidebarList</name>
    <message>
        <source>Feeds</source>
        <translation>Flux</translation>
    </message>
</context>
<context>
    <name>SidebarRow</name>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln élément</numerusform>
            <numerusform>%Ln éléments</numerusform>
        </translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Déplier</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Replier</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inactif</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>En direct</translation>
    </message>
</context>
<context>
    <name>SleepButton</name>
    <message>
        <source>Sleep timer</source>
        <translation>Minuterie de sommeil</translation>
    </message>
    <message numerus="yes">
        <source>Sleep in %n minute(s)</source>
        <translation>
            <numerusform>Arrêter dans %n minute</numerusform>
            <numerusform>Arrêter dans %n minutes</numerusform>
        </translation>
    </message>
    <message>
        <source>At the end of the episode</source>
        <translation>À la fin de l’épisode</translation>
    </message>
    <message>
        <source>Turn the timer off</source>
        <translation>Désactiver la minuterie</translation>
    </message>
</context>
<context>
    <name>SmallVideo</name>
    <message>
        <source>Sound only</source>
        <translation>Son seul</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>SpeedButton</name>
    <message>
        <source>Speed: %1</source>
        <translation>Vitesse&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>SpeedMenu</name>
    <message>
        <source>For this show only</source>
        <translation>Pour cette émission seulement</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Sauter les silences</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Égaliser le volume</translation>
    </message>
</context>
<context>
    <name>Spinner</name>
    <message>
        <source>Working</source>
        <translation>En cours</translation>
    </message>
</context>
<context>
    <name>Stage</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
</context>
<context>
    <name>StageButtons</name>
    <message>
        <source>Sound only</source>
        <translation>Son seul</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Regarder</translation>
    </message>
    <message>
        <source>Hide the captions</source>
        <translation>Masquer les sous-titres</translation>
    </message>
    <message>
        <source>Show captions</source>
        <translation>Afficher les sous-titres</translation>
    </message>
    <message>
        <source>Other versions</source>
        <translation>Autres versions</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Marquer ce passage</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Quitter le plein écran</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
</context>
<context>
    <name>StaleFeedsDialog</name>
    <message>
        <source>Stale feeds</source>
        <translation>Flux inactifs</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Se désabonner</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>These have had nothing new for a year, or cannot be reached. Tick those to unsubscribe from.</source>
        <translation>Ces flux n’ont rien de nouveau depuis un an ou sont injoignables. Cochez ceux dont vous voulez vous désabonner.</translation>
    </message>
    <message>
        <source>Every feed answers, and has had something new within a year.</source>
        <translation>Tous les flux répondent et ont eu du nouveau depuis un an.</translation>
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
        <translation>Latchkey ne peut pas démarrer</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>Restaurer la sauvegarde</translation>
    </message>
    <message>
        <source>Start with an empty library</source>
        <translation>Démarrer avec une bibliothèque vide</translation>
    </message>
</context>
<context>
    <name>StatisticsPane</name>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Your hours of listening appear here. They stay on this machine.</source>
        <translation>Vos heures d’écoute apparaissent ici. Elles restent sur cette machine.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>Les douze derniers mois</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Écouté</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>Temps gagné</translation>
    </message>
    <message>
        <source>Hours by month</source>
        <translation>Heures par mois</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Clear the history…</source>
        <translation>Effacer l’historique…</translation>
    </message>
</context>
<context>
    <name>SyncSettings</name>
    <message>
        <source>Syncing as %1.</source>
        <translation>Synchronisation en tant que %1.</translation>
    </message>
    <message>
        <source>Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.</source>
        <translation>Gardez abonnements et positions en phase avec votre téléphone grâce à un serveur gPodder ou Nextcloud. Les adresses personnelles et les accès ne sont jamais envoyés.</translation>
    </message>
    <message>
        <source>Server, such as gpodder.net</source>
        <translation>Serveur, par exemple gpodder.net</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Ne plus synchroniser</translation>
    </message>
    <message>
        <source>Sync with a phone</source>
        <translation>Synchroniser avec un téléphone</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in your browser, and grant access.</source>
        <translation>Connectez-vous à Nextcloud dans votre navigateur, et accordez l’accès.</translation>
    </message>
    <message>
        <source>Stars, folders and the queue do not travel this way. AntennaPod does not take “unplayed” from other apps: it only goes back to the start.</source>
        <translation>Les étoiles, les dossiers et la file d’attente ne passent pas par là. AntennaPod n’accepte pas « non lu » des autres applications : il revient seulement au début.</translation>
    </message>
    <message>
        <source>For Nextcloud, the server is enough.</source>
        <translation>Pour Nextcloud, le serveur suffit.</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in the browser</source>
        <translation>Connexion à Nextcloud dans le navigateur</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>SyncStatus</name>
    <message>
        <source>Syncing…</source>
        <translation>Synchronisation…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Synchroniser maintenant</translation>
    </message>
</context>
<context>
    <name>TimelinePage</name>
    <message>
        <source>Timeline</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>To the newest post</source>
        <translation>Aller au message le plus récent</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Account and publishers</source>
        <translation>Compte et éditeurs</translation>
    </message>
    <message>
        <source>Log in again</source>
        <translation>Se reconnecter</translation>
    </message>
    <message>
        <source>No posts yet</source>
        <translation>Aucun message</translation>
    </message>
    <message>
        <source>Your fediverse timeline</source>
        <translation>Votre fil du fédivers</translation>
    </message>
    <message>
        <source>Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.</source>
        <translation>Connectez-vous à Mastodon, ou suivez un éditeur sans compte. Les messages pour les membres s’ouvrent en entier.</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>Configurer</translation>
    </message>
    <message>
        <source>Write a post</source>
        <translation>Écrire un message</translation>
    </message>
    <message>
        <source>Bookmarks and lists</source>
        <translation>Marque-pages et listes</translation>
    </message>
</context>
<context>
    <name>Toast</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>This login&apos;s keychain entry is damaged. Connect again.</source>
        <translation>L’entrée de cet accès dans le trousseau est endommagée. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>This feed needs its personal address. Connect again.</source>
        <translation>Ce flux a besoin de son adresse personnelle. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>This is for members. Connect to the show first.</source>
        <translation>Ceci est réservé aux membres. Connectez-vous d’abord à l’émission.</translation>
    </message>
    <message>
        <source>This came with an earlier login, and the feed no longer lists it.</source>
        <translation>Ceci provient d’un accès antérieur, et le flux ne le contient plus.</translation>
    </message>
    <message>
        <source>%1 uses plain HTTP instead of HTTPS, so anyone on the network could read your login. It was not sent.</source>
        <translation>%1 utilise HTTP au lieu de HTTPS&#xa0;: n’importe qui sur le réseau pourrait lire votre accès. Il n’a pas été envoyé.</translation>
    </message>
    <message>
        <source>This device&apos;s key for %1 cannot be read from the keychain. Latchkey does not replace it by itself, as a new key counts as a new device. Restore the keychain, or disconnect and connect again.</source>
        <translation>La clé de cet appareil pour %1 est illisible dans le trousseau. Latchkey ne la remplace pas de lui-même, car une nouvelle clé compte comme un nouvel appareil. Restaurez le trousseau, ou déconnectez-vous puis reconnectez-vous.</translation>
    </message>
    <message>
        <source>The publisher points to an address that is not on the web, which is not allowed.</source>
        <translation>L’éditeur renvoie à une adresse hors du Web, ce qui n’est pas permis.</translation>
    </message>
    <message>
        <source>The %1 from %2 is malformed: it is not a JSON object.</source>
        <translation>Réponse mal formée de %2 (%1)&#xa0;: ce n’est pas un objet JSON.</translation>
    </message>
    <message>
        <source>This feed names no Open Membership provider.</source>
        <translation>Ce flux ne nomme aucun fournisseur Open Membership.</translation>
    </message>
    <message>
        <source>discovery document</source>
        <translation>document de découverte</translation>
    </message>
    <message>
        <source>The discovery document from %1 is malformed: it names no provider.</source>
        <translation>Le document de découverte de %1 est mal formé&#xa0;: il ne nomme aucun fournisseur.</translation>
    </message>
    <message>
        <source>Provider mismatch: the feed names %1, but its discovery document names %2. Latchkey will not log in to it.</source>
        <translation>Fournisseurs discordants&#xa0;: le flux nomme %1, mais son document de découverte nomme %2. Latchkey ne s’y connectera pas.</translation>
    </message>
    <message>
        <source>This is not a credential with its key: it needs credential_jsonld and holder_key_jwk.</source>
        <translation>Ce n’est pas une attestation avec sa clé&#xa0;: il faut credential_jsonld et holder_key_jwk.</translation>
    </message>
    <message>
        <source>The credential&apos;s holder key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>La clé du titulaire de l’attestation manque, ou n’est ni Ed25519 ni P-256.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. It is kept and can be exported, but it cannot be presented.</source>
        <translation>Cette attestation exige la divulgation sélective (BBS), que Latchkey ne sait pas faire. Elle est conservée et peut être exportée, mais pas présentée.</translation>
    </message>
    <message>
        <source>This publisher takes only pseudonymous credentials, so this one was not sent.</source>
        <translation>Cet éditeur n’accepte que les attestations pseudonymes&#xa0;: celle-ci n’a pas été envoyée.</translation>
    </message>
    <message>
        <source>This publisher is not part of the bundle, so it was not sent.</source>
        <translation>Cet éditeur ne fait pas partie du bouquet, qui n’a donc pas été envoyé.</translation>
    </message>
    <message>
        <source>This credential is for %1, so it was not sent.</source>
        <translation>Cette attestation est pour %1&#xa0;: elle n’a pas été envoyée.</translation>
    </message>
    <message>
        <source>This credential expired on %1.</source>
        <translation>Cette attestation a expiré le %1.</translation>
    </message>
    <message>
        <source>This credential has been revoked by its issuer.</source>
        <translation>Cette attestation a été révoquée par son émetteur.</translation>
    </message>
    <message>
        <source>This credential has been suspended by its issuer.</source>
        <translation>Cette attestation a été suspendue par son émetteur.</translation>
    </message>
    <message>
        <source>The publisher names no token endpoint.</source>
        <translation>L’éditeur n’indique aucun point d’accès pour les jetons.</translation>
    </message>
    <message>
        <source>The answer from %1 holds no token that can be used.</source>
        <translation>La réponse de %1 ne contient aucun jeton utilisable.</translation>
    </message>
    <message>
        <source>The bundle behind this login has been removed.</source>
        <translation>Le bouquet à l’origine de cet accès a été supprimé.</translation>
    </message>
    <message>
        <source>The feed&apos;s provider could not be verified, so the credential was not sent.</source>
        <translation>Le fournisseur du flux n’a pas pu être vérifié&#xa0;: l’attestation n’a pas été envoyée.</translation>
    </message>
    <message>
        <source>The publisher names no endpoint of its own to present a credential to.</source>
        <translation>L’éditeur n’indique aucun point d’accès à lui où présenter une attestation.</translation>
    </message>
    <message>
        <source>%1 refused the request (%2).</source>
        <translation>%1 a refusé la demande (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</source>
        <translation>
            <numerusform>%1 semble avoir atteint sa limite de %n appareil et ralentit celui-ci. Vous pouvez retirer un appareil inutilisé, ou continuer à ce rythme. Prochain essai&#xa0;: %2.</numerusform>
            <numerusform>%1 semble avoir atteint sa limite de %n appareils et ralentit celui-ci. Vous pouvez retirer un appareil inutilisé, ou continuer à ce rythme. Prochain essai&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 refuses this device, because your membership is at its device limit.</source>
        <translation>%1 refuse cet appareil, car votre adhésion a atteint sa limite d’appareils.</translation>
    </message>
    <message>
        <source>Devices in use: %1. Allowed: %2.</source>
        <translation>Appareils utilisés&#xa0;: %1. Autorisés&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Autorisés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Your login is kept, and downloaded episodes still play.</source>
        <translation>Votre accès est conservé, et les épisodes téléchargés restent lisibles.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login.</source>
        <translation>L’éditeur n’accepte plus cet accès.</translation>
    </message>
    <message>
        <source>%1 does not offer device rotation.</source>
        <translation>%1 ne propose pas le changement de clé.</translation>
    </message>
    <message>
        <source>login description</source>
        <translation>description de la connexion</translation>
    </message>
    <message>
        <source>This publisher has no login in the browser. Use a token or your personal address.</source>
        <translation>Cet éditeur n’a pas de connexion par navigateur. Utilisez un jeton ou votre adresse personnelle.</translation>
    </message>
    <message>
        <source>registration</source>
        <translation>enregistrement</translation>
    </message>
    <message>
        <source>%1 did not register this app.</source>
        <translation>%1 n’a pas enregistré cette application.</translation>
    </message>
    <message>
        <source>Latchkey cannot listen for the browser&apos;s answer: %1.</source>
        <translation>Latchkey ne peut pas recevoir la réponse du navigateur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The login in the browser was not finished in time.</source>
        <translation>La connexion dans le navigateur n’a pas été terminée à temps.</translation>
    </message>
    <message>
        <source>The login was cancelled in the browser.</source>
        <translation>La connexion a été annulée dans le navigateur.</translation>
    </message>
    <message>
        <source>%1 did not allow the login (%2).</source>
        <translation>%1 n’a pas autorisé la connexion (%2).</translation>
    </message>
    <message>
        <source>You can close this tab and go back to Latchkey.</source>
        <translation>Vous pouvez fermer cet onglet et revenir à Latchkey.</translation>
    </message>
    <message>
        <source>%1 does not accept your login for this show.</source>
        <translation>%1 n’accepte pas votre accès pour cette émission.</translation>
    </message>
    <message>
        <source>The publisher&apos;s login message cannot be used: %1.</source>
        <translation>Le message de connexion de l’éditeur est inutilisable&#xa0;: %1.</translation>
    </message>
    <message>
        <source>it is larger than 256 KB</source>
        <translation>il dépasse 256 Ko</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>ce n’est pas un objet JSON</translation>
    </message>
    <message>
        <source>its podPassID is not an object</source>
        <translation>son podPassID n’est pas un objet</translation>
    </message>
    <message>
        <source>its token (auth) is blank</source>
        <translation>son jeton (auth) est vide</translation>
    </message>
    <message>
        <source>its token (auth) holds control characters</source>
        <translation>son jeton (auth) contient des caractères de contrôle</translation>
    </message>
    <message>
        <source>its feed address (url) is blank</source>
        <translation>son adresse de flux (url) est vide</translation>
    </message>
    <message>
        <source>its feed address (url) is not a web address</source>
        <translation>son adresse de flux (url) n’est pas une adresse web</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is not enough memory to work out the key from the passphrase.</source>
        <translation>La mémoire ne suffit pas pour dériver la clé de la phrase secrète.</translation>
    </message>
    <message>
        <source>The encrypted file is cut off or damaged.</source>
        <translation>Le fichier chiffré est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The passphrase is empty, which would protect nothing.</source>
        <translation>La phrase secrète est vide et ne protégerait rien.</translation>
    </message>
    <message>
        <source>This age file is encrypted to a key, and not with a passphrase.</source>
        <translation>Ce fichier age est chiffré avec une clé, et non avec une phrase secrète.</translation>
    </message>
    <message>
        <source>The header of the encrypted file is cut off or damaged.</source>
        <translation>L’en-tête du fichier chiffré est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The file asks for an excessive work factor: %1, where the limit is %2.</source>
        <translation>Le fichier demande un facteur de travail excessif&#xa0;: %1, pour une limite de %2.</translation>
    </message>
    <message>
        <source>The passphrase is wrong.</source>
        <translation>La phrase secrète est incorrecte.</translation>
    </message>
    <message>
        <source>This JWE file is not encrypted with PBES2-HS512+A256KW and A256GCM.</source>
        <translation>Ce fichier JWE n’est pas chiffré avec PBES2-HS512+A256KW et A256GCM.</translation>
    </message>
    <message>
        <source>%1 is not a Mastodon-compatible server.</source>
        <translation>%1 n’est pas un serveur compatible avec Mastodon.</translation>
    </message>
    <message>
        <source>The token is blank or has several lines.</source>
        <translation>Le jeton est vide ou compte plusieurs lignes.</translation>
    </message>
    <message>
        <source>account</source>
        <translation>compte</translation>
    </message>
    <message>
        <source>%1 did not accept this token.</source>
        <translation>%1 n’a pas accepté ce jeton.</translation>
    </message>
    <message>
        <source>%1 no longer accepts your login. Log in again; what you have read stays here.</source>
        <translation>%1 n’accepte plus votre accès. Reconnectez-vous&#xa0;; ce que vous avez lu reste ici.</translation>
    </message>
    <message>
        <source>%1 is still putting your timeline together. Try again in a moment.</source>
        <translation>%1 prépare encore votre fil. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>The timeline from %1 is malformed.</source>
        <translation>Le fil de %1 est mal formé.</translation>
    </message>
    <message>
        <source>%1 points to posts on another host, which Latchkey does not follow.</source>
        <translation>%1 renvoie à des messages sur un autre hôte, que Latchkey ne suit pas.</translation>
    </message>
    <message>
        <source>%1 answers only other servers. Follow it from a Mastodon account instead.</source>
        <translation>%1 ne répond qu’aux autres serveurs. Suivez-le plutôt depuis un compte Mastodon.</translation>
    </message>
    <message>
        <source>%1 does not speak ActivityPub at this address.</source>
        <translation>%1 ne parle pas ActivityPub à cette adresse.</translation>
    </message>
    <message>
        <source>%1 sent a post that claims to be from somewhere else, and it was refused.</source>
        <translation>%1 a envoyé un message qui prétend venir d’ailleurs&#xa0;; il a été refusé.</translation>
    </message>
    <message>
        <source>This is not an account with public posts.</source>
        <translation>Ce n’est pas un compte avec des messages publics.</translation>
    </message>
    <message>
        <source>The publisher&apos;s presentation endpoint is on another host, so nothing was sent there.</source>
        <translation>Le point de présentation de l’éditeur est sur un autre hôte&#xa0;: rien n’y a été envoyé.</translation>
    </message>
    <message>
        <source>This post has no sound.</source>
        <translation>Ce message n’a pas de son.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>%1 offers no membership.</source>
        <translation>%1 ne propose pas d’adhésion.</translation>
    </message>
    <message>
        <source>WebFinger answer</source>
        <translation>réponse WebFinger</translation>
    </message>
    <message>
        <source>%1 knows no account called %2.</source>
        <translation>%1 ne connaît aucun compte nommé %2.</translation>
    </message>
    <message>
        <source>This is not a feed: it is empty.</source>
        <translation>Ce n’est pas un flux&#xa0;: c’est vide.</translation>
    </message>
    <message>
        <source>This is not a feed, but a list of feeds (OPML).</source>
        <translation>Ce n’est pas un flux, mais une liste de flux (OPML).</translation>
    </message>
    <message>
        <source>This is a web page, not a feed.</source>
        <translation>C’est une page web, pas un flux.</translation>
    </message>
    <message>
        <source>This is not a feed (RSS, Atom or JSON Feed). It seems to be %1.</source>
        <translation>Ce n’est pas un flux (RSS, Atom ou JSON Feed). Cela semble être %1.</translation>
    </message>
    <message>
        <source>The feed is cut off before the end of its first item.</source>
        <translation>Le flux est tronqué avant la fin de son premier élément.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and parts of it could not be read.</source>
        <translation>Le flux n’est pas du XML bien formé, et certaines parties sont illisibles.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and was repaired.</source>
        <translation>Le flux n’est pas du XML bien formé et a été réparé.</translation>
    </message>
    <message>
        <source>The feed has more items than the limit of %L1.</source>
        <translation>Le flux dépasse la limite de %L1 éléments.</translation>
    </message>
    <message>
        <source>The feed is cut off. The items before the cut were read.</source>
        <translation>Le flux est tronqué. Les éléments qui précèdent la coupure ont été lus.</translation>
    </message>
    <message>
        <source>The document is nested deeper than the limit of %L1 levels.</source>
        <translation>Le document dépasse la limite de %L1 niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>This JSON is cut off or damaged at byte %1, and holds no whole item.</source>
        <translation>Ce JSON est tronqué ou endommagé à l’octet %1 et ne contient aucun élément entier.</translation>
    </message>
    <message>
        <source>This is JSON, but not a JSON Feed.</source>
        <translation>C’est du JSON, mais pas un JSON Feed.</translation>
    </message>
    <message>
        <source>Media on %1</source>
        <translation>Média sur %1</translation>
    </message>
    <message>
        <source>This is not an OPML file.</source>
        <translation>Ce n’est pas un fichier OPML.</translation>
    </message>
    <message>
        <source>The file is cut off. The feeds before the cut were read.</source>
        <translation>Le fichier est tronqué. Les flux qui précèdent la coupure ont été lus.</translation>
    </message>
    <message>
        <source>The file is not well-formed XML, and was repaired.</source>
        <translation>Le fichier n’est pas du XML bien formé et a été réparé.</translation>
    </message>
    <message>
        <source>The publisher&apos;s chapter file is damaged, or is not JSON chapters.</source>
        <translation>Le fichier de chapitres de l’éditeur est endommagé, ou n’est pas au format JSON des chapitres.</translation>
    </message>
    <message>
        <source>This stream is copy-protected, and cannot be played.</source>
        <translation>Cette diffusion est protégée contre la copie et ne peut pas être lue.</translation>
    </message>
    <message>
        <source>The stream&apos;s playlist is damaged or empty.</source>
        <translation>La liste de lecture de la diffusion est endommagée ou vide.</translation>
    </message>
    <message>
        <source>The document has far too many elements for its size.</source>
        <translation>Le document a beaucoup trop d’éléments pour sa taille.</translation>
    </message>
    <message>
        <source>Latchkey only follows web addresses (HTTP and HTTPS).</source>
        <translation>Latchkey ne suit que les adresses web (HTTP et HTTPS).</translation>
    </message>
    <message>
        <source>%1 points to this computer, which is not allowed.</source>
        <translation>%1 renvoie à cet ordinateur, ce qui n’est pas permis.</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 redirige trop de fois.</translation>
    </message>
    <message>
        <source>%1 asks for a login (HTTP %2).</source>
        <translation>%1 demande une connexion (HTTP %2).</translation>
    </message>
    <message>
        <source>Not found: %1 has nothing at this address (HTTP 404).</source>
        <translation>Introuvable&#xa0;: %1 n’a rien à cette adresse (HTTP 404).</translation>
    </message>
    <message>
        <source>%1 says that this address is gone for good (HTTP 410).</source>
        <translation>%1 indique que cette adresse a disparu pour de bon (HTTP 410).</translation>
    </message>
    <message>
        <source>%1 has a server error (HTTP %2). Try again later.</source>
        <translation>%1 a une erreur de serveur (HTTP %2). Réessayez plus tard.</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2).</source>
        <translation>%1 a refusé la demande (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 sent a redirect that cannot be followed (HTTP %2).</source>
        <translation>%1 a envoyé une redirection impossible à suivre (HTTP %2).</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so nothing was sent. %2.</source>
        <translation>Le certificat de %1 n’est pas fiable&#xa0;: rien n’a été envoyé. %2.</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address and your connection.</source>
        <translation>L’hôte %1 est introuvable. Vérifiez l’adresse et votre connexion.</translation>
    </message>
    <message>
        <source>Could not connect to %1: the connection was refused.</source>
        <translation>Impossible de joindre %1&#xa0;: la connexion a été refusée.</translation>
    </message>
    <message>
        <source>%1 closed the connection before its answer was complete.</source>
        <translation>%1 a fermé la connexion avant la fin de sa réponse.</translation>
    </message>
    <message>
        <source>No secure (TLS) connection to %1 could be set up.</source>
        <translation>Aucune connexion sécurisée (TLS) n’a pu être établie avec %1.</translation>
    </message>
    <message>
        <source>%1 did not answer in HTTP.</source>
        <translation>%1 n’a pas répondu en HTTP.</translation>
    </message>
    <message>
        <source>Could not reach %1. Check your connection.</source>
        <translation>Impossible de joindre %1. Vérifiez votre connexion.</translation>
    </message>
    <message>
        <source>The request timed out: %1 did not answer.</source>
        <translation>Délai dépassé&#xa0;: %1 n’a pas répondu.</translation>
    </message>
    <message>
        <source>%1 asked Latchkey to slow down. Next try at %2.</source>
        <translation>%1 a demandé à Latchkey de ralentir. Prochain essai&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The answer from %1 is larger than the limit of %2.</source>
        <translation>La réponse de %1 dépasse la limite de %2.</translation>
    </message>
    <message>
        <source>The server&apos;s compressed answer is damaged.</source>
        <translation>La réponse compressée du serveur est endommagée.</translation>
    </message>
    <message>
        <source>The library could not be backed up.</source>
        <translation>La bibliothèque n’a pas pu être sauvegardée.</translation>
    </message>
    <message>
        <source>The latest backup is from %1.</source>
        <translation>La dernière sauvegarde date du %1.</translation>
    </message>
    <message>
        <source>There is no backup.</source>
        <translation>Il n’y a pas de sauvegarde.</translation>
    </message>
    <message>
        <source>The library was damaged, and has been set aside in %1.</source>
        <translation>La bibliothèque était endommagée et a été mise de côté dans %1.</translation>
    </message>
    <message>
        <source>The library is damaged, and could not be set aside. It was left as it is.</source>
        <translation>La bibliothèque est endommagée et n’a pas pu être mise de côté. Elle est restée telle quelle.</translation>
    </message>
    <message>
        <source>The library is not known to be damaged, so it was left as it is.</source>
        <translation>Aucun dommage n’est connu&#xa0;: la bibliothèque est restée telle quelle.</translation>
    </message>
    <message>
        <source>The backup could not be put in place.</source>
        <translation>La sauvegarde n’a pas pu être mise en place.</translation>
    </message>
    <message>
        <source>There is no sound backup.</source>
        <translation>Il n’y a aucune sauvegarde intacte.</translation>
    </message>
    <message>
        <source>The disk is full, so the library was left as it was.</source>
        <translation>Le disque est plein&#xa0;: la bibliothèque est restée telle quelle.</translation>
    </message>
    <message>
        <source>Another program is holding the library. Try again when it has finished.</source>
        <translation>Un autre programme occupe la bibliothèque. Réessayez quand il aura fini.</translation>
    </message>
    <message>
        <source>The library file is damaged. At the next start it is set aside, and a backup is offered.</source>
        <translation>Le fichier de la bibliothèque est endommagé. Au prochain démarrage, il sera mis de côté et une sauvegarde sera proposée.</translation>
    </message>
    <message>
        <source>The library cannot be read or written: %1.</source>
        <translation>Impossible de lire ou d’écrire la bibliothèque&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be created.</source>
        <translation>Impossible de créer le dossier de données %1.</translation>
    </message>
    <message>
        <source>There is no feed %1 in the library.</source>
        <translation>Il n’y a pas de flux %1 dans la bibliothèque.</translation>
    </message>
    <message>
        <source>There is no item %1 in the library.</source>
        <translation>Il n’y a pas d’élément %1 dans la bibliothèque.</translation>
    </message>
    <message>
        <source>This library was written by a newer version of Latchkey, and was left untouched.</source>
        <translation>Cette bibliothèque a été écrite par une version plus récente de Latchkey et n’a pas été touchée.</translation>
    </message>
    <message>
        <source>The publisher does not sell this in the app. Try its website.</source>
        <translation>L’éditeur ne vend pas ceci dans l’application. Essayez son site.</translation>
    </message>
    <message>
        <source>checkout reply</source>
        <translation>réponse de commande</translation>
    </message>
    <message>
        <source>The publisher sent no payment page.</source>
        <translation>L’éditeur n’a envoyé aucune page de paiement.</translation>
    </message>
    <message>
        <source>This publisher does not report payments to apps. When you have paid, log in or paste your personal address.</source>
        <translation>Cet éditeur ne signale pas les paiements aux applications. Après avoir payé, connectez-vous ou collez votre adresse personnelle.</translation>
    </message>
    <message>
        <source>entitlement</source>
        <translation>droit d’accès</translation>
    </message>
    <message>
        <source>The payment page has expired.</source>
        <translation>La page de paiement a expiré.</translation>
    </message>
    <message>
        <source>The publisher says that the payment failed.</source>
        <translation>L’éditeur indique que le paiement a échoué.</translation>
    </message>
    <message>
        <source>The payment has not arrived yet. You can check again on the Memberships page.</source>
        <translation>Le paiement n’est pas encore arrivé. Vous pouvez revérifier sur la page Adhésions.</translation>
    </message>
    <message>
        <source>This publisher offers no gifts.</source>
        <translation>Cet éditeur ne propose pas de cadeaux.</translation>
    </message>
    <message>
        <source>The publisher does not know this code, or it has been used.</source>
        <translation>L’éditeur ne connaît pas ce code, ou il a déjà servi.</translation>
    </message>
    <message>
        <source>The publisher did not accept this login. %1</source>
        <translation>L’éditeur n’a pas accepté cet accès. %1</translation>
    </message>
    <message>
        <source>The login of “%1” is for that feed alone.</source>
        <translation>L’accès de «&#xa0;%1&#xa0;» ne vaut que pour ce flux.</translation>
    </message>
    <message>
        <source>Disconnected, but the keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>Déconnecté, mais le trousseau est verrouillé ou absent. Latchkey en supprimera l’accès dès que possible.</translation>
    </message>
    <message>
        <source>This feed offers no Open Membership login.</source>
        <translation>Ce flux ne propose pas de connexion Open Membership.</translation>
    </message>
    <message>
        <source>This is not a token, an address or a credential: it is blank, has several lines, or is broken JSON.</source>
        <translation>Ce n’est ni un jeton, ni une adresse, ni une attestation&#xa0;: c’est vide, sur plusieurs lignes, ou du JSON incorrect.</translation>
    </message>
    <message>
        <source>The publisher sent no login along. Log in, or paste your personal address.</source>
        <translation>L’éditeur n’a joint aucun accès. Connectez-vous, ou collez votre adresse personnelle.</translation>
    </message>
    <message>
        <source>The publisher has no feed for this token. Use your whole personal address.</source>
        <translation>L’éditeur n’a pas de flux pour ce jeton. Utilisez votre adresse personnelle entière.</translation>
    </message>
    <message>
        <source>No login or bundle in the library opens this feed.</source>
        <translation>Aucun accès ni bouquet de la bibliothèque n’ouvre ce flux.</translation>
    </message>
    <message>
        <source>This feed has no device key.</source>
        <translation>Ce flux n’a pas de clé d’appareil.</translation>
    </message>
    <message>
        <source>A new key beside the old pseudonym would protect nothing, and Latchkey cannot make a new pseudonym.</source>
        <translation>Une nouvelle clé à côté de l’ancien pseudonyme ne protégerait rien, et Latchkey ne peut pas créer de pseudonyme.</translation>
    </message>
    <message>
        <source>This feed offers no PodPass login.</source>
        <translation>Ce flux ne propose pas de connexion PodPass.</translation>
    </message>
    <message>
        <source>This feed has no page for managing the membership.</source>
        <translation>Ce flux n’a pas de page pour gérer l’adhésion.</translation>
    </message>
    <message>
        <source>“%1” is not connected with PodPass.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas connecté avec PodPass.</translation>
    </message>
    <message>
        <source>The login of “%1” does not list this show as compatible.</source>
        <translation>L’accès de «&#xa0;%1&#xa0;» ne cite pas cette émission comme compatible.</translation>
    </message>
    <message>
        <source>This show does not take logins from other shows.</source>
        <translation>Cette émission n’accepte pas les accès d’autres émissions.</translation>
    </message>
    <message>
        <source>No sound output could be opened.</source>
        <translation>Aucune sortie audio n’a pu être ouverte.</translation>
    </message>
    <message>
        <source>This item has no enclosure to play or download.</source>
        <translation>Cet élément n’a pas de pièce jointe à lire ou à télécharger.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>%1 replaced the file while it was being read.</source>
        <translation>%1 a remplacé le fichier pendant sa lecture.</translation>
    </message>
    <message>
        <source>%1 sent an empty file.</source>
        <translation>%1 a envoyé un fichier vide.</translation>
    </message>
    <message>
        <source>%1 sent a web page instead of the episode.</source>
        <translation>%1 a envoyé une page web au lieu de l’épisode.</translation>
    </message>
    <message>
        <source>%1 sent only part of the file.</source>
        <translation>%1 n’a envoyé qu’une partie du fichier.</translation>
    </message>
    <message>
        <source>%1 sent the wrong part of the file.</source>
        <translation>%1 a envoyé la mauvaise partie du fichier.</translation>
    </message>
    <message>
        <source>Playing needs libmpv, which could not be loaded: %1</source>
        <translation>La lecture nécessite libmpv, qui n’a pas pu être chargé&#xa0;: %1</translation>
    </message>
    <message>
        <source>The player (libmpv) could not be started.</source>
        <translation>Le lecteur (libmpv) n’a pas pu démarrer.</translation>
    </message>
    <message>
        <source>The disk is full, so the download has paused.</source>
        <translation>Le disque est plein&#xa0;: le téléchargement est suspendu.</translation>
    </message>
    <message>
        <source>The download could not be saved: %1.</source>
        <translation>Le téléchargement n’a pas pu être enregistré&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This episode is already being downloaded.</source>
        <translation>Cet épisode est déjà en cours de téléchargement.</translation>
    </message>
    <message>
        <source>%1 sent something else instead of a part of the episode.</source>
        <translation>%1 a envoyé autre chose qu’une partie de l’épisode.</translation>
    </message>
    <message>
        <source>The stream&apos;s key does not fit.</source>
        <translation>La clé de la diffusion ne convient pas.</translation>
    </message>
    <message>
        <source>The episode cannot be buffered. The disk may be full.</source>
        <translation>L’épisode ne peut pas être mis en mémoire tampon. Le disque est peut-être plein.</translation>
    </message>
    <message>
        <source>Apple Podcasts lists no feed for this show.</source>
        <translation>Apple Podcasts n’indique aucun flux pour cette émission.</translation>
    </message>
    <message>
        <source>%1 did not answer as a podcast directory.</source>
        <translation>%1 n’a pas répondu comme un annuaire de podcasts.</translation>
    </message>
    <message>
        <source>A user name cannot contain a colon.</source>
        <translation>Un nom d’utilisateur ne peut pas contenir de deux-points.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is past Latchkey&apos;s limits, so only its first %n page(s) could be read.</source>
        <translation>
            <numerusform>Les archives dépassent les limites de Latchkey&#xa0;: seule %n page a été lue.</numerusform>
            <numerusform>Les archives dépassent les limites de Latchkey&#xa0;: seules les %n premières pages ont été lues.</numerusform>
        </translation>
    </message>
    <message>
        <source>The membership has lapsed, so the publisher sends only what is public.</source>
        <translation>L’adhésion a expiré&#xa0;: l’éditeur n’envoie que ce qui est public.</translation>
    </message>
    <message>
        <source>Another feed in the library already has this address.</source>
        <translation>Un autre flux de la bibliothèque a déjà cette adresse.</translation>
    </message>
    <message>
        <source>This is not a web address. Latchkey follows feeds over HTTP and HTTPS.</source>
        <translation>Ce n’est pas une adresse web. Latchkey suit les flux par HTTP et HTTPS.</translation>
    </message>
    <message>
        <source>Your membership does not include this.</source>
        <translation>Votre adhésion ne comprend pas ceci.</translation>
    </message>
    <message>
        <source>%1 sent nothing for this item.</source>
        <translation>%1 n’a rien envoyé pour cet élément.</translation>
    </message>
    <message>
        <source>No keychain is available. Latchkey keeps logins nowhere else: start GNOME Keyring, KWallet or KeePassXC, and try again.</source>
        <translation>Aucun trousseau n’est disponible. Latchkey ne garde les accès nulle part ailleurs&#xa0;: lancez GNOME Keyring, KWallet ou KeePassXC, puis réessayez.</translation>
    </message>
    <message>
        <source>The keychain is locked or refused access. Unlock it and try again.</source>
        <translation>Le trousseau est verrouillé ou a refusé l’accès. Déverrouillez-le et réessayez.</translation>
    </message>
    <message>
        <source>This login is not in the keychain. Connect again.</source>
        <translation>Cet accès n’est pas dans le trousseau. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>This login is not in the vault. Connect again.</source>
        <translation>Cet accès n’est pas dans le coffre. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>The vault cannot be read: %1.</source>
        <translation>Impossible de lire le coffre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Your logins are in a vault file, which is locked. It needs its passphrase.</source>
        <translation>Vos accès sont dans un coffre verrouillé. Il faut sa phrase secrète.</translation>
    </message>
    <message>
        <source>The file is in version %1 of the format, and Latchkey knows version 1.</source>
        <translation>Le fichier est en version %1 du format, et Latchkey connaît la version 1.</translation>
    </message>
    <message>
        <source>The library in this file is cut off or damaged.</source>
        <translation>La bibliothèque de ce fichier est tronquée ou endommagée.</translation>
    </message>
    <message>
        <source>This device already has another key for this publisher. Connect this feed with that login instead.</source>
        <translation>Cet appareil a déjà une autre clé pour cet éditeur. Connectez plutôt ce flux avec cet accès-là.</translation>
    </message>
    <message>
        <source>Imported with the old key, which could not be rotated. %1</source>
        <translation>Importé avec l’ancienne clé, qui n’a pas pu être changée. %1</translation>
    </message>
    <message>
        <source>Bundle from %1</source>
        <translation>Bouquet de %1</translation>
    </message>
    <message>
        <source>Gift for %1</source>
        <translation>Cadeau pour %1</translation>
    </message>
    <message>
        <source>These publishers know you under separate pseudonyms, and this one file links them: %1.</source>
        <translation>Ces éditeurs vous connaissent sous des pseudonymes distincts, et ce fichier les relie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file holds personal addresses in the clear. Whoever has it can use your memberships.</source>
        <translation>Le fichier contient des adresses personnelles en clair. Quiconque le détient peut utiliser vos adhésions.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Tokens and keys are never written in plain text, and there are some for %1. Export to .ommem.age instead.</source>
        <translation>Les jetons et les clés ne sont jamais écrits en clair, et il y en a pour %1. Exportez plutôt en .ommem.age.</translation>
    </message>
    <message>
        <source>The login of “%1” cannot be read, so the feed goes without it.</source>
        <translation>L’accès de «&#xa0;%1&#xa0;» est illisible&#xa0;: le flux part sans lui.</translation>
    </message>
    <message>
        <source>The library already has a login for this, which was kept.</source>
        <translation>La bibliothèque a déjà un accès pour ceci, qui a été conservé.</translation>
    </message>
    <message>
        <source>Choose whether to keep the key or to rotate it.</source>
        <translation>Choisissez de garder la clé ou d’en changer.</translation>
    </message>
    <message numerus="yes">
        <source>This publisher allows %n device(s), and may slow down or refuse one more.</source>
        <translation>
            <numerusform>Cet éditeur autorise %n appareil et peut ralentir ou refuser le suivant.</numerusform>
            <numerusform>Cet éditeur autorise %n appareils et peut ralentir ou refuser le suivant.</numerusform>
        </translation>
    </message>
    <message>
        <source>This file is encrypted, and needs its passphrase.</source>
        <translation>Ce fichier est chiffré et nécessite sa phrase secrète.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: its JSON breaks at byte %1.</source>
        <translation>Le fichier est tronqué ou endommagé&#xa0;: son JSON s’interrompt à l’octet %1.</translation>
    </message>
    <message>
        <source>This is JSON, but not a membership export.</source>
        <translation>C’est du JSON, mais pas un export d’adhésions.</translation>
    </message>
    <message>
        <source>The file&apos;s checksum is missing or wrong, so it has been changed or damaged.</source>
        <translation>La somme de contrôle manque ou est fausse&#xa0;: le fichier a été modifié ou endommagé.</translation>
    </message>
    <message>
        <source>This file is not encrypted, and so may hold personal addresses only. It has tokens or keys for %1.</source>
        <translation>Ce fichier n’est pas chiffré et ne peut donc contenir que des adresses personnelles. Il a des jetons ou des clés pour %1.</translation>
    </message>
    <message>
        <source>The file&apos;s signature could not be verified. Its checksum is right.</source>
        <translation>La signature du fichier n’a pas pu être vérifiée. Sa somme de contrôle est correcte.</translation>
    </message>
    <message>
        <source>The memberships of %1 and %2 share an identifier, which would link them. Export them in separate files.</source>
        <translation>Les adhésions à %1 et %2 partagent un identifiant qui les relierait. Exportez-les dans des fichiers séparés.</translation>
    </message>
    <message>
        <source>The library has a newer login for this, which was kept.</source>
        <translation>La bibliothèque a un accès plus récent pour ceci, qui a été conservé.</translation>
    </message>
    <message>
        <source>Kept, to be checked when its publisher can be reached. %1</source>
        <translation>Conservé, pour vérification quand son éditeur sera joignable. %1</translation>
    </message>
    <message>
        <source>It opened %1.</source>
        <translation>Il a ouvert %1.</translation>
    </message>
    <message>
        <source>Follow one of its publishers to use it.</source>
        <translation>Suivez l’un de ses éditeurs pour l’utiliser.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login, so you need to join or log in again. %1</source>
        <translation>L’éditeur n’accepte plus cet accès&#xa0;: il faut adhérer ou vous connecter à nouveau. %1</translation>
    </message>
    <message>
        <source>The record&apos;s provider or feed_url is not a web address.</source>
        <translation>Le provider ou le feed_url de l’enregistrement n’est pas une adresse web.</translation>
    </message>
    <message>
        <source>The record&apos;s DPoP key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>La clé DPoP de l’enregistrement manque, ou n’est ni Ed25519 ni P-256.</translation>
    </message>
    <message>
        <source>The record has no usable token.</source>
        <translation>L’enregistrement n’a aucun jeton utilisable.</translation>
    </message>
    <message>
        <source>The format has no shape for this record&apos;s method of login.</source>
        <translation>Le format ne prévoit pas la méthode de connexion de cet enregistrement.</translation>
    </message>
    <message>
        <source>Subscribed, but it could not be fetched. %1</source>
        <translation>Abonnement fait, mais le flux n’a pas pu être récupéré. %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>“%1” was removed on another device. It stays here, because removing it would delete its login.</source>
        <translation>«&#xa0;%1&#xa0;» a été supprimé sur un autre appareil. Il reste ici, car le supprimer effacerait son accès.</translation>
    </message>
    <message>
        <source>%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.</source>
        <translation>%1 n’est ni un serveur gPodder ni un Nextcloud avec l’application gpoddersync.</translation>
    </message>
    <message>
        <source>%1 did not accept this user name and password.</source>
        <translation>%1 n’a pas accepté ce nom d’utilisateur et ce mot de passe.</translation>
    </message>
    <message>
        <source>The answer from %1 is not that of a sync server.</source>
        <translation>La réponse de %1 n’est pas celle d’un serveur de synchronisation.</translation>
    </message>
    <message>
        <source>No browser could be started.</source>
        <translation>Aucun navigateur n’a pu être lancé.</translation>
    </message>
    <message>
        <source>%1 must be an id, as “list” and “items” print them.</source>
        <translation>%1 doit être un identifiant, tel que l’affichent «&#xa0;list&#xa0;» et «&#xa0;items&#xa0;».</translation>
    </message>
    <message>
        <source>Expected one of %1.</source>
        <translation>Valeur attendue parmi %1.</translation>
    </message>
    <message>
        <source>Parse a feed and store nothing.</source>
        <translation>Analyser un flux sans rien enregistrer.</translation>
    </message>
    <message>
        <source>Subscribe to a feed, or to the one that a page links. With -, the address is read from standard input.</source>
        <translation>S’abonner à un flux, ou à celui qu’indique une page. Avec -, l’adresse est lue sur l’entrée standard.</translation>
    </message>
    <message>
        <source>Unsubscribe, and delete the feed&apos;s downloads and login.</source>
        <translation>Se désabonner, et supprimer les téléchargements et l’accès du flux.</translation>
    </message>
    <message>
        <source>List the feeds.</source>
        <translation>Lister les flux.</translation>
    </message>
    <message>
        <source>List a feed&apos;s items, newest first.</source>
        <translation>Lister les éléments d’un flux, les plus récents d’abord.</translation>
    </message>
    <message>
        <source>Print an item with its content.</source>
        <translation>Afficher un élément avec son contenu.</translation>
    </message>
    <message>
        <source>List the items that have all these words, newest first.</source>
        <translation>Lister les éléments qui ont tous ces mots, les plus récents d’abord.</translation>
    </message>
    <message>
        <source>Find shows in the podcast directory.</source>
        <translation>Trouver des émissions dans l’annuaire de podcasts.</translation>
    </message>
    <message>
        <source>Print the settings, or change one.</source>
        <translation>Afficher les réglages, ou en modifier un.</translation>
    </message>
    <message>
        <source>Fetch one feed or all, unless the server asked for a wait.</source>
        <translation>Récupérer un flux ou tous, sauf si le serveur a demandé d’attendre.</translation>
    </message>
    <message>
        <source>Save an episode.</source>
        <translation>Enregistrer un épisode.</translation>
    </message>
    <message>
        <source>Mark an item.</source>
        <translation>Marquer un élément.</translation>
    </message>
    <message>
        <source>Put an episode at the end of the queue.</source>
        <translation>Mettre un épisode à la fin de la file.</translation>
    </message>
    <message>
        <source>Take it out.</source>
        <translation>L’en retirer.</translation>
    </message>
    <message>
        <source>List the queue in its order.</source>
        <translation>Lister la file dans l’ordre.</translation>
    </message>
    <message>
        <source>Log in to a feed: without an option, in the browser.</source>
        <translation>Se connecter à un flux&#xa0;: sans option, dans le navigateur.</translation>
    </message>
    <message>
        <source>Connect the compatible show at URL with the PodPass login of FEED.</source>
        <translation>Connecter l’émission compatible située à URL avec l’accès PodPass de FEED.</translation>
    </message>
    <message>
        <source>Swap this device&apos;s key for a new one at the publisher.</source>
        <translation>Remplacer la clé de cet appareil par une nouvelle chez l’éditeur.</translation>
    </message>
    <message>
        <source>Delete a feed&apos;s login.</source>
        <translation>Supprimer l’accès d’un flux.</translation>
    </message>
    <message>
        <source>Write a .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey file.</source>
        <translation>Écrire un fichier .opml, .ommem, .ommem.age, .ommem.jwe ou .latchkey.</translation>
    </message>
    <message>
        <source>Replace a damaged library with its latest backup.</source>
        <translation>Remplacer une bibliothèque endommagée par sa dernière sauvegarde.</translation>
    </message>
    <message>
        <source>Forget the sync server.</source>
        <translation>Oublier le serveur de synchronisation.</translation>
    </message>
    <message>
        <source>Log in to a Mastodon-compatible server.</source>
        <translation>Se connecter à un serveur compatible avec Mastodon.</translation>
    </message>
    <message>
        <source>Revoke and delete that login.</source>
        <translation>Révoquer et supprimer cet accès.</translation>
    </message>
    <message>
        <source>Follow a publisher&apos;s public posts, without an account.</source>
        <translation>Suivre les messages publics d’un éditeur, sans compte.</translation>
    </message>
    <message>
        <source>Stop following one.</source>
        <translation>Ne plus en suivre un.</translation>
    </message>
    <message>
        <source>Fetch and print the newest posts, unlocked where possible.</source>
        <translation>Récupérer et afficher les derniers messages, déverrouillés si possible.</translation>
    </message>
    <message>
        <source>Use the library in this folder.</source>
        <translation>Utiliser la bibliothèque de ce dossier.</translation>
    </message>
    <message>
        <source>Print the result as one JSON value.</source>
        <translation>Afficher le résultat en une seule valeur JSON.</translation>
    </message>
    <message>
        <source>Treat the address as a secret.</source>
        <translation>Traiter l’adresse comme un secret.</translation>
    </message>
    <message>
        <source>Do not treat the address as a secret, even if it looks like one.</source>
        <translation>Ne pas traiter l’adresse comme un secret, même si elle y ressemble.</translation>
    </message>
    <message>
        <source>The file that holds the password.</source>
        <translation>Le fichier qui contient le mot de passe.</translation>
    </message>
    <message>
        <source>Send this feed&apos;s password or personal address over plain HTTP.</source>
        <translation>Envoyer le mot de passe ou l’adresse personnelle de ce flux en HTTP non chiffré.</translation>
    </message>
    <message>
        <source>The file that holds a PodPass message.</source>
        <translation>Le fichier qui contient un message PodPass.</translation>
    </message>
    <message>
        <source>The file that holds a token, a personal address or a credential.</source>
        <translation>Le fichier qui contient un jeton, une adresse personnelle ou une attestation.</translation>
    </message>
    <message>
        <source>Use the login of another feed of this publisher, or a bundle.</source>
        <translation>Utiliser l’accès d’un autre flux de cet éditeur, ou un bouquet.</translation>
    </message>
    <message>
        <source>Write personal addresses into the OPML file, in the clear.</source>
        <translation>Écrire les adresses personnelles en clair dans le fichier OPML.</translation>
    </message>
    <message>
        <source>Leave out the memberships of these feeds.</source>
        <translation>Omettre les adhésions de ces flux.</translation>
    </message>
    <message>
        <source>Sign the membership file.</source>
        <translation>Signer le fichier d’adhésions.</translation>
    </message>
    <message>
        <source>Where a publisher limits devices: keep-key or rotate.</source>
        <translation>Si un éditeur limite les appareils&#xa0;: keep-key ou rotate.</translation>
    </message>
    <message>
        <source>Let a newer imported login replace the one in the library.</source>
        <translation>Laisser un accès importé plus récent remplacer celui de la bibliothèque.</translation>
    </message>
    <message>
        <source>Start with an empty library instead.</source>
        <translation>Démarrer plutôt avec une bibliothèque vide.</translation>
    </message>
    <message>
        <source>Keep logins in a vault with this file&apos;s passphrase, making it if need be.</source>
        <translation>Garder les accès dans un coffre avec la phrase secrète de ce fichier, en le créant au besoin.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli %1</source>
        <translation>Usage&#xa0;: latchkey-cli %1</translation>
    </message>
    <message>
        <source>“%1” does not take --%2.</source>
        <translation>«&#xa0;%1&#xa0;» n’accepte pas --%2.</translation>
    </message>
    <message>
        <source>--user and --password-file go together.</source>
        <translation>--user et --password-file vont ensemble.</translation>
    </message>
    <message>
        <source>--private and --public exclude each other.</source>
        <translation>--private et --public s’excluent.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli [--data-dir DIR] [--json] COMMAND ...</source>
        <translation>Usage&#xa0;: latchkey-cli [--data-dir DIR] [--json] COMMANDE ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes&#xa0;:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>A file named - is standard input.</source>
        <translation>Un fichier nommé - est l’entrée standard.</translation>
    </message>
    <message>
        <source>Review your devices at %1</source>
        <translation>Vérifiez vos appareils sur %1</translation>
    </message>
    <message>
        <source>With --vault-passphrase-file, logins are kept in an encrypted file instead of a keychain.</source>
        <translation>Avec --vault-passphrase-file, les accès sont gardés dans un fichier chiffré plutôt que dans un trousseau.</translation>
    </message>
    <message>
        <source>“latchkey-cli restore” brings the backup back, and “restore --empty” starts anew.</source>
        <translation>«&#xa0;latchkey-cli restore&#xa0;» rétablit la sauvegarde, et «&#xa0;restore --empty&#xa0;» repart de zéro.</translation>
    </message>
    <message>
        <source>To send it over plain HTTP anyway, add the feed with --allow-http.</source>
        <translation>Pour l’envoyer quand même en HTTP non chiffré, ajoutez le flux avec --allow-http.</translation>
    </message>
    <message>
        <source>Log in at %1</source>
        <translation>Connectez-vous sur %1</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>Non lus</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>You do not follow this account.</source>
        <translation>Vous ne suivez pas ce compte.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>déverrouillé</translation>
    </message>
    <message>
        <source>preview</source>
        <translation>aperçu</translation>
    </message>
    <message>
        <source>Give a login with --user and --password-file, or use your personal address.</source>
        <translation>Donnez un accès avec --user et --password-file, ou utilisez votre adresse personnelle.</translation>
    </message>
    <message>
        <source>This feed was already in the library.</source>
        <translation>Ce flux était déjà dans la bibliothèque.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>The keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>Le trousseau est verrouillé ou absent. Latchkey en supprimera l’accès dès que possible.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>unread</source>
        <translation>non lu</translation>
    </message>
    <message>
        <source>starred</source>
        <translation>étoilé</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>téléchargé</translation>
    </message>
    <message>
        <source>This item has nothing to play.</source>
        <translation>Cet élément n’a rien à lire.</translation>
    </message>
    <message>
        <source>This is not a PodPass message: it has no podPassID.</source>
        <translation>Ce n’est pas un message PodPass&#xa0;: il n’a pas de podPassID.</translation>
    </message>
    <message>
        <source>A PodPass login needs its page: connect in the window, or give --payload-file.</source>
        <translation>Une connexion PodPass a besoin de sa page&#xa0;: connectez-vous dans la fenêtre, ou donnez --payload-file.</translation>
    </message>
    <message>
        <source>Give this feed&apos;s login with --user and --password-file.</source>
        <translation>Donnez l’accès de ce flux avec --user et --password-file.</translation>
    </message>
    <message>
        <source>Give a file with this feed&apos;s personal address as --token-file.</source>
        <translation>Donnez avec --token-file un fichier contenant l’adresse personnelle de ce flux.</translation>
    </message>
    <message>
        <source>Give a file with your credential and its holder key as --token-file.</source>
        <translation>Donnez avec --token-file un fichier contenant votre attestation et sa clé de titulaire.</translation>
    </message>
    <message>
        <source>This feed offers no login.</source>
        <translation>Ce flux ne propose pas de connexion.</translation>
    </message>
    <message>
        <source>--payload-file, --token-file and --shared exclude each other.</source>
        <translation>--payload-file, --token-file et --shared s’excluent.</translation>
    </message>
    <message>
        <source>This login can be adopted for “%1”: %2</source>
        <translation>Cet accès peut être repris pour «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>No backup could be made. %1</source>
        <translation>Aucune sauvegarde n’a pu être faite. %1</translation>
    </message>
    <message>
        <source>Expected a command. “latchkey-cli --help” lists them.</source>
        <translation>Une commande est attendue. «&#xa0;latchkey-cli --help&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>Restored the backup of %1.</source>
        <translation>La sauvegarde du %1 a été restaurée.</translation>
    </message>
    <message>
        <source>The library is now empty.</source>
        <translation>La bibliothèque est maintenant vide.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>%1 must be a number, and not negative.</source>
        <translation>%1 doit être un nombre positif ou nul.</translation>
    </message>
    <message>
        <source>There is no such setting. “latchkey-cli settings” lists them.</source>
        <translation>Ce réglage n’existe pas. «&#xa0;latchkey-cli settings&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Give --device keep-key if the old machine is being retired, or --device rotate for a new key, which takes the old machine&apos;s place.</source>
        <translation>Donnez --device keep-key si l’ancienne machine ne sert plus, ou --device rotate pour une nouvelle clé, qui prend sa place.</translation>
    </message>
    <message>
        <source>%1: give --replace to use the login from the file.</source>
        <translation>%1&#xa0;: donnez --replace pour utiliser l’accès du fichier.</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey.</source>
        <translation>Le nom du fichier doit se terminer par .opml, .ommem, .ommem.age, .ommem.jwe ou .latchkey.</translation>
    </message>
    <message>
        <source>This format is encrypted, and needs --passphrase-file.</source>
        <translation>Ce format est chiffré et nécessite --passphrase-file.</translation>
    </message>
    <message>
        <source>This format is not encrypted, and takes no passphrase.</source>
        <translation>Ce format n’est pas chiffré et ne prend pas de phrase secrète.</translation>
    </message>
    <message>
        <source>Left out, because this format cannot carry its login safely: %1</source>
        <translation>Omis, car ce format ne peut pas porter son accès en sécurité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exporté</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajoutés</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Supprimés</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positions</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyés</translation>
    </message>
    <message>
        <source>This link does not lead to the web, so it was not opened.</source>
        <translation>Ce lien ne mène pas au Web&#xa0;: il n’a pas été ouvert.</translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s)</source>
        <translation>
            <numerusform>%n nouvel élément</numerusform>
            <numerusform>%n nouveaux éléments</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Latchkey is running with this library, but does not answer.</source>
        <translation>Latchkey tourne avec cette bibliothèque, mais ne répond pas.</translation>
    </message>
    <message>
        <source>You already follow this feed.</source>
        <translation>Vous suivez déjà ce flux.</translation>
    </message>
    <message>
        <source>Enter your user name and password, or your personal feed address.</source>
        <translation>Saisissez votre nom d’utilisateur et votre mot de passe, ou votre adresse de flux personnelle.</translation>
    </message>
    <message>
        <source>It did not accept this user name and password.</source>
        <translation>Ce nom d’utilisateur et ce mot de passe n’ont pas été acceptés.</translation>
    </message>
    <message>
        <source>The price is on the payment page.</source>
        <translation>Le prix figure sur la page de paiement.</translation>
    </message>
    <message>
        <source>Sign up on the web</source>
        <translation>S’inscrire sur le Web</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Assistance</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licence</translation>
    </message>
    <message>
        <source>If you have paid, you can collect the membership on the Memberships page.</source>
        <translation>Si vous avez payé, vous pouvez récupérer l’adhésion sur la page Adhésions.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>Votre paiement est arrivé. Connectez-vous, ou collez l’adresse personnelle que l’éditeur vous envoie.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Welcome.</source>
        <translation>Votre paiement est arrivé. Bienvenue.</translation>
    </message>
    <message>
        <source>The gift is paid for. Its code is on the Memberships page.</source>
        <translation>Le cadeau est payé. Son code est sur la page Adhésions.</translation>
    </message>
    <message>
        <source>The gift is paid for. The publisher sends its code by email.</source>
        <translation>Le cadeau est payé. L’éditeur envoie son code par e-mail.</translation>
    </message>
    <message>
        <source>No show was found for “%1”.</source>
        <translation>Aucune émission trouvée pour «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>These have only a personal address, and are left out: %1.</source>
        <translation>Ceux-ci n’ont qu’une adresse personnelle et sont omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file will hold the personal addresses of these in the clear, and whoever has it can use them: %1.</source>
        <translation>Le fichier contiendra leurs adresses personnelles en clair, et quiconque le détient pourra les utiliser&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n record(s) to %1.</source>
        <translation>
            <numerusform>%n enregistrement écrit dans %1.</numerusform>
            <numerusform>%n enregistrements écrits dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importé</translation>
    </message>
    <message>
        <source>Already here</source>
        <translation>Déjà présent</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Importing: %1 of %2</source>
        <translation>Importation&#xa0;: %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n record(s). Nothing changes until you import.</source>
        <translation>
            <numerusform>Le fichier a %n enregistrement. Rien ne change avant l’importation.</numerusform>
            <numerusform>Le fichier a %n enregistrements. Rien ne change avant l’importation.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported: %1. Already here: %2. Pending: %3. Failed: %4.</source>
        <translation>Importés&#xa0;: %1. Déjà présents&#xa0;: %2. En attente&#xa0;: %3. Échecs&#xa0;: %4.</translation>
    </message>
    <message>
        <source>Give this device a new key for %1?</source>
        <translation>Donner à cet appareil une nouvelle clé pour %1&#xa0;?</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Changer de clé</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and goes back to the public feed. Members&apos; episodes are hidden unless downloaded, and return with your progress when you connect again.</source>
        <translation>Latchkey supprime l’accès du trousseau et revient au flux public. Les épisodes des membres sont masqués s’ils ne sont pas téléchargés, et reviennent avec votre progression à la reconnexion.</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and stops fetching this feed. Its episodes and your progress stay.</source>
        <translation>Latchkey supprime l’accès du trousseau et cesse de récupérer ce flux. Ses épisodes et votre progression restent.</translation>
    </message>
    <message>
        <source>This device&apos;s key goes too, so a later login counts as a new device.</source>
        <translation>La clé de cet appareil disparaît aussi&#xa0;: une connexion ultérieure comptera comme un nouvel appareil.</translation>
    </message>
    <message>
        <source>Disconnect from %1?</source>
        <translation>Se déconnecter de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>This device has a new key.</source>
        <translation>Cet appareil a une nouvelle clé.</translation>
    </message>
    <message>
        <source>Your login stays in the keychain, and goes only to %1.</source>
        <translation>Votre accès reste dans le trousseau et ne va qu’à %1.</translation>
    </message>
    <message>
        <source>Your login is with %1, but this feed is on %2, which will receive it too.</source>
        <translation>Votre accès est chez %1, mais ce flux est sur %2, qui le recevra aussi.</translation>
    </message>
    <message>
        <source>The gift is redeemed. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>Le cadeau est activé. Connectez-vous, ou collez l’adresse personnelle que l’éditeur vous envoie.</translation>
    </message>
    <message>
        <source>No web address</source>
        <translation>Pas d’adresse web</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so the page was not opened.</source>
        <translation>Le certificat de %1 n’est pas fiable&#xa0;: la page n’a pas été ouverte.</translation>
    </message>
    <message>
        <source>The page on %1 could not be loaded.</source>
        <translation>La page de %1 n’a pas pu être chargée.</translation>
    </message>
    <message>
        <source>The login came from a page without HTTPS, and was not accepted.</source>
        <translation>L’accès vient d’une page sans HTTPS et n’a pas été accepté.</translation>
    </message>
    <message>
        <source>%1 is not this show&apos;s manage page, so the login that it sent was ignored.</source>
        <translation>%1 n’est pas la page de gestion de cette émission&#xa0;: l’accès envoyé a été ignoré.</translation>
    </message>
    <message>
        <source>Last synced at %1.</source>
        <translation>Dernière synchronisation&#xa0;: %1.</translation>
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
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Hier</translation>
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
        <translation>d MMMM yyyy</translation>
    </message>
    <message>
        <source>Nothing here yet</source>
        <translation>Rien pour l’instant</translation>
    </message>
    <message>
        <source>New items appear when the feed has some.</source>
        <translation>Les nouveaux éléments apparaîtront quand le flux en aura.</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>No item has all of these words.</source>
        <translation>Aucun élément ne contient tous ces mots.</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Nouveautés</translation>
    </message>
    <message>
        <source>No new episodes</source>
        <translation>Aucun nouvel épisode</translation>
    </message>
    <message>
        <source>New episodes wait here until you play, queue or dismiss them.</source>
        <translation>Les nouveaux épisodes attendent ici d’être écoutés, mis en file ou écartés.</translation>
    </message>
    <message>
        <source>Nothing today</source>
        <translation>Rien aujourd’hui</translation>
    </message>
    <message>
        <source>What is published today appears here.</source>
        <translation>Ce qui est publié aujourd’hui apparaît ici.</translation>
    </message>
    <message>
        <source>All caught up</source>
        <translation>Tout est lu</translation>
    </message>
    <message>
        <source>New episodes and articles arrive here.</source>
        <translation>Les nouveaux épisodes et articles arrivent ici.</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>Étoilés</translation>
    </message>
    <message>
        <source>Nothing starred</source>
        <translation>Aucune étoile</translation>
    </message>
    <message>
        <source>Star an episode or article to keep it here.</source>
        <translation>Ajoutez une étoile à un épisode ou à un article pour le garder ici.</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Téléchargements</translation>
    </message>
    <message>
        <source>No downloads</source>
        <translation>Aucun téléchargement</translation>
    </message>
    <message>
        <source>Downloaded episodes play without a connection.</source>
        <translation>Les épisodes téléchargés s’écoutent sans connexion.</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Nothing begun</source>
        <translation>Rien de commencé</translation>
    </message>
    <message>
        <source>Episodes that you have not finished wait here.</source>
        <translation>Les épisodes que vous n’avez pas finis attendent ici.</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File d’attente</translation>
    </message>
    <message>
        <source>The queue is empty</source>
        <translation>La file est vide</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Les épisodes que vous ajoutez s’enchaînent.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Déconnecté</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>Identifié</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Expiré</translation>
    </message>
    <message>
        <source>Device limit</source>
        <translation>Limite d’appareils</translation>
    </message>
    <message>
        <source>Keychain locked</source>
        <translation>Trousseau verrouillé</translation>
    </message>
    <message>
        <source>Podcasts and feeds, including the ones you pay for.</source>
        <translation>Podcasts et flux, y compris ceux que vous payez.</translation>
    </message>
    <message>
        <source>A feed to subscribe to, or a file to import.</source>
        <translation>Un flux auquel s’abonner, ou un fichier à importer.</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1 une fois</translation>
    </message>
    <message>
        <source>%1 every %2</source>
        <translation>%1 tous les %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 pour %n jour</numerusform>
            <numerusform>%1 tous les %n jours</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 par semaine</translation>
    </message>
    <message>
        <source>%1 every %2 weeks</source>
        <translation>%1 toutes les %2 semaines</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>%1 par mois</translation>
    </message>
    <message>
        <source>%1 every %2 months</source>
        <translation>%1 tous les %2 mois</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 par an</translation>
    </message>
    <message>
        <source>%1 every %2 years</source>
        <translation>%1 tous les %2 ans</translation>
    </message>
    <message>
        <source>A change of plan starts with the next billing period.</source>
        <translation>Un changement de formule prend effet à la prochaine période de facturation.</translation>
    </message>
    <message>
        <source>A change of plan is charged by the day.</source>
        <translation>Un changement de formule est facturé au jour près.</translation>
    </message>
    <message>
        <source>A change of plan is charged in full at once.</source>
        <translation>Un changement de formule est facturé aussitôt en entier.</translation>
    </message>
    <message>
        <source>A change of plan follows the payment provider&apos;s rules.</source>
        <translation>Un changement de formule suit les règles du prestataire de paiement.</translation>
    </message>
    <message>
        <source>Personal address</source>
        <translation>Adresse personnelle</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>PodPass</source>
        <translation>PodPass</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Jeton</translation>
    </message>
    <message>
        <source>Token bound to this device</source>
        <translation>Jeton lié à cet appareil</translation>
    </message>
    <message>
        <source>Verifiable credential</source>
        <translation>Attestation vérifiable</translation>
    </message>
    <message>
        <source>%1 (incl. tax)</source>
        <translation>%1 (TTC)</translation>
    </message>
    <message>
        <source>%1 (excl. tax)</source>
        <translation>%1 (HT)</translation>
    </message>
    <message numerus="yes">
        <source>Free for the first %n day(s).</source>
        <translation>
            <numerusform>%n jour gratuit.</numerusform>
            <numerusform>Gratuit les %n premiers jours.</numerusform>
        </translation>
    </message>
    <message>
        <source>Includes %1.</source>
        <translation>Comprend %1.</translation>
    </message>
    <message>
        <source>A bundle that opens %1.</source>
        <translation>Un bouquet qui ouvre %1.</translation>
    </message>
    <message>
        <source>Tax is stated for %1, so the price at checkout may differ.</source>
        <translation>La taxe est indiquée pour %1&#xa0;: le prix au paiement peut différer.</translation>
    </message>
    <message>
        <source>If you cancel or are refunded, you keep what you have already received.</source>
        <translation>En cas de résiliation ou de remboursement, vous gardez ce que vous avez déjà reçu.</translation>
    </message>
    <message>
        <source>After a refund you keep what you have received. After a chargeback you lose access to that too.</source>
        <translation>Après un remboursement, vous gardez ce que vous avez reçu. Après une rétrofacturation, vous en perdez aussi l’accès.</translation>
    </message>
    <message>
        <source>A refund or a chargeback ends all access, including to what you have already received.</source>
        <translation>Un remboursement ou une rétrofacturation met fin à tout accès, y compris à ce que vous avez déjà reçu.</translation>
    </message>
    <message>
        <source>The publisher&apos;s revocation policy is “%1”, which Latchkey does not know.</source>
        <translation>La politique de révocation de l’éditeur est «&#xa0;%1&#xa0;», que Latchkey ne connaît pas.</translation>
    </message>
    <message numerus="yes">
        <source>Access lasts %n hour(s) past the end of a membership.</source>
        <translation>
            <numerusform>L’accès dure %n heure après la fin d’une adhésion.</numerusform>
            <numerusform>L’accès dure %n heures après la fin d’une adhésion.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n seat(s)</source>
        <translation>
            <numerusform>%1, avec %n place</numerusform>
            <numerusform>%1, avec %n places</numerusform>
        </translation>
    </message>
    <message>
        <source>Group plan: %1. The group manages its own members.</source>
        <translation>Formule de groupe&#xa0;: %1. Le groupe gère ses membres.</translation>
    </message>
    <message>
        <source>Group plan: %1. The publisher manages its members.</source>
        <translation>Formule de groupe&#xa0;: %1. L’éditeur gère ses membres.</translation>
    </message>
    <message>
        <source>Standard: the publisher knows who you are.</source>
        <translation>Standard&#xa0;: l’éditeur sait qui vous êtes.</translation>
    </message>
    <message>
        <source>Pseudonymous.</source>
        <translation>Sous pseudonyme.</translation>
    </message>
    <message>
        <source>Pseudonymous only.</source>
        <translation>Sous pseudonyme uniquement.</translation>
    </message>
    <message>
        <source>This is not anonymity: your network address, your payment and your reading can still identify you.</source>
        <translation>Ce n’est pas l’anonymat&#xa0;: votre adresse réseau, votre paiement et vos lectures peuvent encore vous identifier.</translation>
    </message>
    <message>
        <source>The publisher counts devices, and declares no limit.</source>
        <translation>L’éditeur compte les appareils et ne déclare pas de limite.</translation>
    </message>
    <message>
        <source>The publisher refuses further ones.</source>
        <translation>L’éditeur refuse les suivants.</translation>
    </message>
    <message>
        <source>The publisher slows further ones down.</source>
        <translation>L’éditeur ralentit les suivants.</translation>
    </message>
    <message>
        <source>The publisher only remarks on further ones.</source>
        <translation>L’éditeur se contente de signaler les suivants.</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n device(s).</source>
        <translation>
            <numerusform>Jusqu’à %n appareil.</numerusform>
            <numerusform>Jusqu’à %n appareils.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new one counts after %n hour(s).</source>
        <translation>
            <numerusform>Un nouveau compte après %n heure.</numerusform>
            <numerusform>Un nouveau compte après %n heures.</numerusform>
        </translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>This is for members.</source>
        <translation>Ceci est réservé aux membres.</translation>
    </message>
    <message>
        <source>This is for members with: %1.</source>
        <translation>Ceci est réservé aux membres ayant&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A seat in a group plan opens it too.</source>
        <translation>Une place dans une formule de groupe l’ouvre aussi.</translation>
    </message>
    <message>
        <source>Free until %1</source>
        <translation>Gratuit jusqu’au %1</translation>
    </message>
    <message>
        <source>Free from %1</source>
        <translation>Gratuit à partir du %1</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Chapitre %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 utilisés</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>%1 utilisés sur %2</translation>
    </message>
    <message>
        <source>Latchkey cannot write to %1.</source>
        <translation>Latchkey ne peut pas écrire dans %1.</translation>
    </message>
    <message>
        <source>Downloading %1%</source>
        <translation>Téléchargement&#xa0;: %1&#xa0;%</translation>
    </message>
    <message>
        <source>Waiting to download</source>
        <translation>Téléchargement en attente</translation>
    </message>
    <message>
        <source>Download paused</source>
        <translation>Téléchargement suspendu</translation>
    </message>
    <message>
        <source>Download interrupted</source>
        <translation>Téléchargement interrompu</translation>
    </message>
    <message>
        <source>host</source>
        <translation>animation</translation>
    </message>
    <message>
        <source>guest</source>
        <translation>invité</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Support the show</source>
        <translation>Soutenir l’émission</translation>
    </message>
    <message>
        <source>This login no longer works. Your episodes and progress are kept. %1</source>
        <translation>Cet accès ne fonctionne plus. Vos épisodes et votre progression sont conservés. %1</translation>
    </message>
    <message>
        <source>The keychain could not take this login, so it lasts only until Latchkey closes.</source>
        <translation>Le trousseau n’a pas pu prendre cet accès&#xa0;: il ne dure que jusqu’à la fermeture de Latchkey.</translation>
    </message>
    <message>
        <source>This show has no login of its own. Connect to another show of its network to open it.</source>
        <translation>Cette émission n’a pas de connexion propre. Connectez-vous à une autre émission de son réseau pour l’ouvrir.</translation>
    </message>
    <message>
        <source>Unsubscribed from “%1”.</source>
        <translation>Désabonnement de «&#xa0;%1&#xa0;» effectué.</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>%n élément marqué comme lu.</numerusform>
            <numerusform>%n éléments marqués comme lus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as unread.</source>
        <translation>
            <numerusform>%n élément marqué comme non lu.</numerusform>
            <numerusform>%n éléments marqués comme non lus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removed %n download(s).</source>
        <translation>
            <numerusform>%n téléchargement supprimé.</numerusform>
            <numerusform>%n téléchargements supprimés.</numerusform>
        </translation>
    </message>
    <message>
        <source>This list cannot be read</source>
        <translation>Cette liste est illisible</translation>
    </message>
    <message>
        <source>No item passes the filter.</source>
        <translation>Aucun élément ne correspond au filtre.</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>reste %1</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Dans la file</translation>
    </message>
    <message>
        <source>Season %1, episode %2</source>
        <translation>Saison %1, épisode %2</translation>
    </message>
    <message>
        <source>Episode %1</source>
        <translation>Épisode %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Unplayed or unread</source>
        <translation>Non écoutés ou non lus</translation>
    </message>
    <message>
        <source>Downloaded</source>
        <translation>Téléchargés</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Saison %1</translation>
    </message>
    <message>
        <source>Rename the folder</source>
        <translation>Renommer le dossier</translation>
    </message>
    <message>
        <source>A slash puts one folder in another, as in News/Local.</source>
        <translation>Une barre oblique met un dossier dans un autre, comme dans Actualités/Local.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Removed the folder “%1”. Its feeds are kept.</source>
        <translation>Dossier «&#xa0;%1&#xa0;» supprimé. Ses flux sont conservés.</translation>
    </message>
    <message>
        <source>Valid until %1.</source>
        <translation>Valable jusqu’au %1.</translation>
    </message>
    <message>
        <source>Opens %1.</source>
        <translation>Ouvre %1.</translation>
    </message>
    <message>
        <source>Not redeemed yet. Whoever has the code can use it.</source>
        <translation>Pas encore utilisé. Quiconque a le code peut s’en servir.</translation>
    </message>
    <message>
        <source>Payment to %1</source>
        <translation>Paiement à %1</translation>
    </message>
    <message>
        <source>The publisher has not confirmed it yet.</source>
        <translation>L’éditeur ne l’a pas encore confirmé.</translation>
    </message>
    <message>
        <source>Imported membership of %1</source>
        <translation>Adhésion importée à %1</translation>
    </message>
    <message>
        <source>Its publisher could not be reached. Latchkey tries again at each refresh.</source>
        <translation>Son éditeur était injoignable. Latchkey réessaie à chaque actualisation.</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Renews or ends</source>
        <translation>Renouvellement ou fin</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Confidentialité</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>Cet appareil</translation>
    </message>
    <message>
        <source>Fediverse</source>
        <translation>Fédivers</translation>
    </message>
    <message>
        <source>Copied the gift code.</source>
        <translation>Code cadeau copié.</translation>
    </message>
    <message>
        <source>Removed it from the keychain.</source>
        <translation>Supprimé du trousseau.</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Filtered: %1</source>
        <translation>Filtré&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) not searched yet. More results may follow.</source>
        <translation>
            <numerusform>%Ln élément pas encore parcouru. D’autres résultats peuvent suivre.</numerusform>
            <numerusform>%Ln éléments pas encore parcourus. D’autres résultats peuvent suivre.</numerusform>
        </translation>
    </message>
    <message>
        <source>Memberships</source>
        <translation>Adhésions</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>À la fin</translation>
    </message>
    <message>
        <source>The publisher will learn that %1 is a member, and may use that to open posts for you. You can stop this on the Memberships page.</source>
        <translation>L’éditeur saura que %1 est membre et pourra s’en servir pour vous ouvrir des messages. Vous pouvez y mettre fin sur la page Adhésions.</translation>
    </message>
    <message>
        <source>This publisher knows you by a pseudonym. Telling it your account links the two for good.</source>
        <translation>Cet éditeur vous connaît sous un pseudonyme. Lui indiquer votre compte relie les deux pour toujours.</translation>
    </message>
    <message>
        <source>Tell %1 who you are in the fediverse?</source>
        <translation>Dire à %1 qui vous êtes dans le fédivers&#xa0;?</translation>
    </message>
    <message>
        <source>Tell the publisher</source>
        <translation>Le dire à l’éditeur</translation>
    </message>
    <message>
        <source>Nothing further is unread.</source>
        <translation>Il n’y a plus rien de non lu.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Le fichier dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>Older items could not be read. %1</source>
        <translation>Les éléments plus anciens n’ont pas pu être lus. %1</translation>
    </message>
    <message>
        <source>The publisher put your token into the name of a host, so that was not asked.</source>
        <translation>L’éditeur a placé votre jeton dans un nom d’hôte ; celui-ci n’a donc pas été contacté.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not say that it has feeds on %2, so its login was not given to this one.</source>
        <translation>Ce flux nomme %1 comme fournisseur, mais %1 ne déclare aucun flux sur %2 ; son accès n’a donc pas été donné à celui-ci.</translation>
    </message>
    <message>
        <source>This feed leads to a login at %1, which is neither its own host nor its provider&apos;s, so nothing was sent there.</source>
        <translation>Ce flux mène à une connexion sur %1, qui n’est ni son hôte ni celui de son fournisseur ; rien n’y a été envoyé.</translation>
    </message>
    <message>
        <source>%1 issued a token for another publisher, so it was not used.</source>
        <translation>%1 a émis un jeton pour un autre éditeur ; il n’a donc pas été utilisé.</translation>
    </message>
    <message>
        <source>This publisher knows its members by pseudonyms, and this credential says who you are, so it was not sent. Log in another way.</source>
        <translation>Cet éditeur connaît ses membres sous pseudonyme et ce justificatif révèle votre identité ; il n’a pas été envoyé. Connectez-vous autrement.</translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n heure</numerusform>
            <numerusform>%n heures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n jour</numerusform>
            <numerusform>%n jours</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer&apos;s clock is behind that of %1 by %2.</source>
        <translation>L’horloge de cet ordinateur retarde de %2 sur celle de %1.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is ahead of that of %1 by %2.</source>
        <translation>L’horloge de cet ordinateur avance de %2 sur celle de %1.</translation>
    </message>
    <message>
        <source>Latchkey allows for it, but check the date and time.</source>
        <translation>Latchkey en tient compte, mais vérifiez la date et l’heure.</translation>
    </message>
    <message>
        <source>%1 refused this device&apos;s proof, which usually means a wrong clock. Check this computer&apos;s date and time.</source>
        <translation>%1 a refusé la preuve de cet appareil, souvent à cause d’une horloge déréglée. Vérifiez la date et l’heure de cet ordinateur.</translation>
    </message>
    <message>
        <source>Another login to this publisher has yet to take over the last new key. Refresh its feed first.</source>
        <translation>Un autre accès chez cet éditeur n’a pas encore adopté la dernière clé. Actualisez d’abord son flux.</translation>
    </message>
    <message>
        <source>The login description of %1 is for another site, or does not say for which, so Latchkey will not use it.</source>
        <translation>La description de connexion de %1 concerne un autre site ou ne dit pas lequel ; Latchkey ne l’utilisera pas.</translation>
    </message>
    <message>
        <source>The login server at %1 claims to be another one, or does not say which it is, so Latchkey will not use it.</source>
        <translation>Le serveur de connexion de %1 se présente comme un autre ou ne s’identifie pas ; Latchkey ne l’utilisera pas.</translation>
    </message>
    <message>
        <source>You would log in at %1 and the answer would go to %2, which %1 does not vouch for, so Latchkey will not log in.</source>
        <translation>Vous vous connecteriez sur %1 et la réponse irait à %2, dont %1 ne se porte pas garant ; Latchkey ne se connectera pas.</translation>
    </message>
    <message>
        <source>The answer does not name the login server that was asked, and was not used.</source>
        <translation>La réponse ne nomme pas le serveur de connexion interrogé et n’a pas été utilisée.</translation>
    </message>
    <message>
        <source>The publisher has not been told your account yet. %1</source>
        <translation>Votre compte n’a pas encore été indiqué à l’éditeur. %1</translation>
    </message>
    <message>
        <source>The publisher has no running subscription for you to manage.</source>
        <translation>L’éditeur n’a aucun abonnement en cours que vous puissiez gérer.</translation>
    </message>
    <message>
        <source>The publisher opens nothing for this login, so your present one stays. To change all the same, disconnect first.</source>
        <translation>L’éditeur n’ouvre rien pour cet accès ; votre accès actuel est conservé. Pour en changer quand même, déconnectez-vous d’abord.</translation>
    </message>
    <message>
        <source>The publisher does not know this token.</source>
        <translation>L’éditeur ne connaît pas ce jeton.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. Your present login stays as it is.</source>
        <translation>Ce justificatif exige la divulgation sélective (BBS), que Latchkey ne gère pas. Votre accès actuel reste inchangé.</translation>
    </message>
    <message>
        <source>This show&apos;s feed came over plain HTTP or from another host than your login lists, so the login was not sent where it points.</source>
        <translation>Le flux de cette émission est arrivé en HTTP simple ou d’un autre hôte que celui de votre accès ; celui-ci n’a donc pas été envoyé à l’adresse indiquée.</translation>
    </message>
    <message>
        <source>The device key for %1 is not in this file, so another machine counts as a new device. An encrypted file carries it.</source>
        <translation>La clé d’appareil pour %1 n’est pas dans ce fichier ; une autre machine comptera comme un nouvel appareil. Un fichier chiffré la contient.</translation>
    </message>
    <message>
        <source>The file has no device key for this publisher, so this machine counts as a new device.</source>
        <translation>Le fichier n’a pas de clé d’appareil pour cet éditeur ; cette machine compte donc comme un nouvel appareil.</translation>
    </message>
    <message>
        <source>Let the provider&apos;s login go to this feed&apos;s host, which the provider does not name.</source>
        <translation>Donner l’accès du fournisseur à l’hôte de ce flux, que le fournisseur ne nomme pas.</translation>
    </message>
    <message>
        <source>Tell the publisher your fediverse account, so that it can open posts for you.</source>
        <translation>Indiquer votre compte du fédivers à l’éditeur, pour qu’il puisse vous ouvrir ses publications.</translation>
    </message>
    <message>
        <source>The link for reviewing your devices holds a secret, so only the window opens it.</source>
        <translation>Le lien pour vérifier vos appareils contient un secret ; seule la fenêtre l’ouvre.</translation>
    </message>
    <message>
        <source>There is no fediverse login, or this publisher may not be told of one.</source>
        <translation>Il n’y a pas de connexion au fédivers, ou cet éditeur ne doit pas en être informé.</translation>
    </message>
    <message>
        <source>If you know that this feed is that provider&apos;s own, give --trust-host.</source>
        <translation>Si vous savez que ce flux appartient à ce fournisseur, ajoutez --trust-host.</translation>
    </message>
    <message>
        <source>The publisher swaps the old key for the new one, so your number of devices stays the same. Your other logins to it move to the new key too. Any other device that has a copy of the old key loses its place.</source>
        <translation>L’éditeur remplace l’ancienne clé par la nouvelle ; votre nombre d’appareils ne change pas. Vos autres accès chez lui passent aussi à la nouvelle clé. Tout autre appareil ayant une copie de l’ancienne clé perd sa place.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not name this feed. Agree only if you know that they belong together: %2 could use your membership.</source>
        <translation>Ce flux nomme %1 comme fournisseur, mais %1 ne nomme pas ce flux. N’acceptez que si vous savez qu’ils vont ensemble : %2 pourrait utiliser votre abonnement.</translation>
    </message>
    <message>
        <source>The publisher has been told your account.</source>
        <translation>Votre compte a été indiqué à l’éditeur.</translation>
    </message>
    <message>
        <source>You have agreed to tell the publisher your account, but it has not taken that yet.</source>
        <translation>Vous avez accepté d’indiquer votre compte à l’éditeur, mais il ne l’a pas encore enregistré.</translation>
    </message>
    <message>
        <source>You are logged in on another machine. Connecting here counts as another device.</source>
        <translation>Vous êtes connecté sur une autre machine. Vous connecter ici compte comme un appareil de plus.</translation>
    </message>
    <message>
        <source>It is not one of Latchkey&apos;s sync files.</source>
        <translation>Ce n’est pas un fichier de synchronisation de Latchkey.</translation>
    </message>
    <message>
        <source>A newer Latchkey wrote it. Update this one to read it.</source>
        <translation>Un Latchkey plus récent l’a écrit. Mettez celui-ci à jour pour le lire.</translation>
    </message>
    <message>
        <source>It has another passphrase, or is damaged.</source>
        <translation>Il a une autre phrase secrète, ou il est endommagé.</translation>
    </message>
    <message>
        <source>The passphrase is wrong for the files in this folder. Give the one that your other machines use, or choose an empty folder.</source>
        <translation>La phrase secrète ne convient pas aux fichiers de ce dossier. Donnez celle de vos autres machines, ou choisissez un dossier vide.</translation>
    </message>
    <message>
        <source>The sync folder&apos;s key is not in the keychain. Set the folder up again.</source>
        <translation>La clé du dossier de synchronisation n’est pas dans le trousseau. Configurez de nouveau le dossier.</translation>
    </message>
    <message>
        <source>Latchkey cannot write to the folder %1.</source>
        <translation>Latchkey ne peut pas écrire dans le dossier %1.</translation>
    </message>
    <message>
        <source>This holds Latchkey&apos;s data folder, which must not be mirrored. Choose another one.</source>
        <translation>Il contient le dossier de données de Latchkey, qui ne doit pas être répliqué. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>Skipped %1 in the sync folder. %2</source>
        <translation>%1 a été ignoré dans le dossier de synchronisation. %2</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more file(s).</source>
        <translation>
            <numerusform>%n autre fichier a été ignoré.</numerusform>
            <numerusform>%n autres fichiers ont été ignorés.</numerusform>
        </translation>
    </message>
    <message>
        <source>The sync folder %1 is missing or cannot be read. Nothing was deleted.</source>
        <translation>Le dossier de synchronisation %1 est absent ou illisible. Rien n’a été supprimé.</translation>
    </message>
    <message>
        <source>%1 has no login in the browser. Give your user name and password.</source>
        <translation>%1 n’a pas de connexion dans le navigateur. Donnez votre nom d’utilisateur et votre mot de passe.</translation>
    </message>
    <message>
        <source>Over a thousand episodes of one show at %1 were marked at once, and the server hands out only the first thousand.</source>
        <translation>Plus de mille épisodes d’une émission de %1 ont été marqués d’un coup, et le serveur ne donne que les mille premiers.</translation>
    </message>
    <message>
        <source>%1 lacks the gpoddersync app. Install it in Nextcloud, and log in again.</source>
        <translation>Il manque l’application gpoddersync sur %1. Installez-la dans Nextcloud, puis reconnectez-vous.</translation>
    </message>
    <message>
        <source>Set up a gPodder or Nextcloud server: without an option, Nextcloud in the browser.</source>
        <translation>Configurer un serveur gPodder ou Nextcloud : sans option, Nextcloud dans le navigateur.</translation>
    </message>
    <message>
        <source>Set up encrypted sync with other Latchkeys, through a folder that is mirrored.</source>
        <translation>Configurer la synchronisation chiffrée avec d’autres Latchkey, par un dossier répliqué.</translation>
    </message>
    <message>
        <source>Stop using the sync folder, and forget its key.</source>
        <translation>Cesser d’utiliser le dossier de synchronisation, et oublier sa clé.</translation>
    </message>
    <message>
        <source>Print when sync last worked, what it moved, and any failure.</source>
        <translation>Afficher la dernière synchronisation réussie, ce qu’elle a transféré et tout échec.</translation>
    </message>
    <message>
        <source>The file that holds the passphrase of an export or a sync folder.</source>
        <translation>Le fichier qui contient la phrase secrète d’un export ou d’un dossier de synchronisation.</translation>
    </message>
    <message>
        <source>Also sync personal addresses, passwords and PodPass tokens.</source>
        <translation>Synchroniser aussi les adresses personnelles, les mots de passe et les jetons PodPass.</translation>
    </message>
    <message>
        <source>The sync folder is encrypted, and needs --passphrase-file.</source>
        <translation>Le dossier de synchronisation est chiffré, et demande --passphrase-file.</translation>
    </message>
    <message>
        <source>Last synced</source>
        <translation>Dernière synchronisation</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçus</translation>
    </message>
    <message>
        <source>Other changes</source>
        <translation>Autres changements</translation>
    </message>
    <message>
        <source>Not synced yet.</source>
        <translation>Pas encore synchronisé.</translation>
    </message>
    <message>
        <source>Last changes, at %1: %L2 received, %L3 sent.</source>
        <translation>Derniers changements, le %1 : reçus %L2, envoyés %L3.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Picture: %1</source>
        <translation>Image&#xa0;: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>This feed names no website to log in to.</source>
        <translation>Ce flux n’indique aucun site où se connecter.</translation>
    </message>
    <message>
        <source>This feed has a login of another kind.</source>
        <translation>Ce flux a un accès d’un autre type.</translation>
    </message>
    <message>
        <source>%1 has not set a cookie, so you are not logged in there yet.</source>
        <translation>%1 n’a déposé aucun cookie : vous n’y êtes donc pas encore connecté.</translation>
    </message>
    <message>
        <source>%1 lets only browsers in, so the article could not be fetched.</source>
        <translation>%1 n’accepte que les navigateurs : l’article n’a pas pu être récupéré.</translation>
    </message>
    <message>
        <source>%1 keeps this article behind a paywall.</source>
        <translation>%1 réserve cet article à ses abonnés.</translation>
    </message>
    <message>
        <source>%1 refused to send the article&apos;s page.</source>
        <translation>%1 a refusé d’envoyer la page de l’article.</translation>
    </message>
    <message>
        <source>The page on %1 has no article beyond the feed&apos;s text.</source>
        <translation>La page sur %1 ne contient aucun article au-delà du texte du flux.</translation>
    </message>
    <message>
        <source>This item names no web page.</source>
        <translation>Cet élément n’indique aucune page web.</translation>
    </message>
    <message>
        <source>Fetch the article from the item&apos;s web page.</source>
        <translation>Récupérer l’article depuis la page web de l’élément.</translation>
    </message>
    <message>
        <source>Attachment: %1</source>
        <translation>Pièce jointe : %1</translation>
    </message>
    <message>
        <source>A website login needs its page: connect in the window.</source>
        <translation>Un accès par site web passe par sa page : connectez-vous dans la fenêtre.</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Pièce jointe</translation>
    </message>
    <message>
        <source>Fold or unfold: %1</source>
        <translation>Plier ou déplier : %1</translation>
    </message>
    <message>
        <source>Footnote %1</source>
        <translation>Note %1</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Agrandir l’image</translation>
    </message>
    <message>
        <source>Play it here</source>
        <translation>Écouter ici</translation>
    </message>
    <message>
        <source>Watch it on %1</source>
        <translation>Regarder sur %1</translation>
    </message>
    <message>
        <source>Open it on %1</source>
        <translation>Ouvrir sur %1</translation>
    </message>
    <message>
        <source>Copied the link.</source>
        <translation>Lien copié.</translation>
    </message>
    <message>
        <source>This link may hold your personal token, so it was not copied.</source>
        <translation>Ce lien peut contenir votre jeton personnel : il n’a pas été copié.</translation>
    </message>
    <message>
        <source>Latchkey deletes the website&apos;s cookies from the keychain, and this feed&apos;s full texts from the library.</source>
        <translation>Latchkey supprime les cookies du site du trousseau, et les textes intégraux de ce flux de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is no login link: one starts with https://.</source>
        <translation>Ce n’est pas un lien de connexion : il doit commencer par https://.</translation>
    </message>
    <message>
        <source>This Qt WebEngine does not give Latchkey a website&apos;s cookies.</source>
        <translation>Ce Qt WebEngine ne transmet pas les cookies d’un site à Latchkey.</translation>
    </message>
    <message>
        <source>Website</source>
        <translation>Site web</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivés</translation>
    </message>
    <message>
        <source>This database is cut off or damaged. Nothing was imported.</source>
        <translation>Cette base de données est tronquée ou endommagée. Rien n’a été importé.</translation>
    </message>
    <message>
        <source>This database is neither gPodder&apos;s nor an export of AntennaPod.</source>
        <translation>Cette base de données n’est ni celle de gPodder ni un export d’AntennaPod.</translation>
    </message>
    <message>
        <source>%1 blocks feed readers, and lets only browsers in.</source>
        <translation>%1 bloque les lecteurs de flux et n’accepte que les navigateurs.</translation>
    </message>
    <message>
        <source>This is not OPML, a membership export or the library of Latchkey, gPodder or AntennaPod.</source>
        <translation>Ce n’est ni de l’OPML, ni un export d’adhésions, ni la bibliothèque de Latchkey, de gPodder ou d’AntennaPod.</translation>
    </message>
    <message>
        <source>Do one round of what the window does by itself: refresh, sync, download, clean up and back up.</source>
        <translation>Faire une fois ce que la fenêtre fait d’elle-même : actualiser, synchroniser, télécharger, nettoyer et sauvegarder.</translation>
    </message>
    <message>
        <source>Trust the certificate that a feed was refused for. Without a fingerprint, stop trusting it.</source>
        <translation>Faire confiance au certificat pour lequel un flux a été refusé. Sans empreinte, ne plus lui faire confiance.</translation>
    </message>
    <message>
        <source>Merge such a file, or gPodder&apos;s or AntennaPod&apos;s database, into the library, and fetch what it adds.</source>
        <translation>Fusionner un tel fichier, ou la base de gPodder ou d’AntennaPod, dans la bibliothèque et récupérer ce qu’il ajoute.</translation>
    </message>
    <message>
        <source>Trust the certificate with this SHA-256 fingerprint, for this feed.</source>
        <translation>Faire confiance, pour ce flux, au certificat qui a cette empreinte SHA-256.</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inactif</translation>
    </message>
    <message>
        <source>If this is the SHA-256 fingerprint that the server&apos;s owner gives, you can trust it with: %1</source>
        <translation>Si c’est l’empreinte SHA-256 que donne le propriétaire du serveur, vous pouvez lui faire confiance avec : %1</translation>
    </message>
    <message>
        <source>Refreshed</source>
        <translation>Actualisés</translation>
    </message>
    <message>
        <source>New items</source>
        <translation>Nouveaux éléments</translation>
    </message>
    <message>
        <source>Old articles dropped</source>
        <translation>Anciens articles retirés</translation>
    </message>
    <message>
        <source>The feed&apos;s last refresh was not refused for a certificate with this fingerprint.</source>
        <translation>La dernière actualisation du flux n’a pas été refusée pour un certificat ayant cette empreinte.</translation>
    </message>
    <message numerus="yes">
        <source>Unsubscribed from %n feed(s).</source>
        <translation>
            <numerusform>Désabonnement de %n flux effectué.</numerusform>
            <numerusform>Désabonnement de %n flux effectué.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new since %1.</source>
        <translation>Rien de nouveau depuis %1.</translation>
    </message>
    <message>
        <source>It has not answered since %1.</source>
        <translation>Aucune réponse depuis %1.</translation>
    </message>
    <message>
        <source>Its publisher has withdrawn it.</source>
        <translation>Son éditeur l’a retiré.</translation>
    </message>
    <message>
        <source>Trust it only if you run %1, or its owner has told you this SHA-256 fingerprint:</source>
        <translation>Ne lui faites confiance que si vous gérez %1, ou si son propriétaire vous a donné cette empreinte SHA-256 :</translation>
    </message>
    <message>
        <source>Trust this certificate?</source>
        <translation>Faire confiance à ce certificat ?</translation>
    </message>
    <message>
        <source>Trust it for this feed</source>
        <translation>Faire confiance pour ce flux</translation>
    </message>
    <message>
        <source>This needs a Mastodon account, and you are not logged in to one.</source>
        <translation>Il faut un compte Mastodon, et vous n’êtes connecté à aucun.</translation>
    </message>
    <message>
        <source>This episode names no place for comments.</source>
        <translation>Cet épisode n’indique aucun lieu pour les commentaires.</translation>
    </message>
    <message>
        <source>%1 shows its comments only to those with a fediverse account.</source>
        <translation>%1 ne montre ses commentaires qu’avec un compte du fédivers.</translation>
    </message>
    <message>
        <source>Only your own posts without a poll can be edited.</source>
        <translation>Seuls vos propres messages sans sondage peuvent être modifiés.</translation>
    </message>
    <message>
        <source>The post that you are answering has been deleted.</source>
        <translation>Le message auquel vous répondez a été supprimé.</translation>
    </message>
    <message>
        <source>The post is empty.</source>
        <translation>Le message est vide.</translation>
    </message>
    <message>
        <source>The server&apos;s answer does not show whether the post arrived.</source>
        <translation>La réponse du serveur ne dit pas si le message est arrivé.</translation>
    </message>
    <message>
        <source>Your login to %1 does not allow this yet. Log in again to allow it.</source>
        <translation>Votre connexion à %1 ne le permet pas encore. Reconnectez-vous pour l’autoriser.</translation>
    </message>
    <message>
        <source>%1 refused it: %2</source>
        <translation>%1 l’a refusé : %2</translation>
    </message>
    <message>
        <source>This post has been deleted.</source>
        <translation>Ce message a été supprimé.</translation>
    </message>
    <message>
        <source>Your server does not have this post.</source>
        <translation>Votre serveur n’a pas ce message.</translation>
    </message>
    <message>
        <source>This post has no poll that you can still vote in.</source>
        <translation>Ce message n’a pas de sondage où vous puissiez encore voter.</translation>
    </message>
    <message>
        <source>The poll does not take this choice.</source>
        <translation>Le sondage n’accepte pas ce choix.</translation>
    </message>
    <message>
        <source>Only your own posts can be changed.</source>
        <translation>Seuls vos propres messages peuvent être modifiés.</translation>
    </message>
    <message>
        <source>Your server does not let apps delete posts. Delete it on its website.</source>
        <translation>Votre serveur ne laisse pas les applications supprimer des messages. Supprimez-le sur son site.</translation>
    </message>
    <message>
        <source>POST must be an id, as “timeline” prints them.</source>
        <translation>POST doit être un identifiant, comme « timeline » les affiche.</translation>
    </message>
    <message>
        <source>Post the file&apos;s text.</source>
        <translation>Publier le texte du fichier.</translation>
    </message>
    <message>
        <source>Answer a post with the file&apos;s text.</source>
        <translation>Répondre à un message avec le texte du fichier.</translation>
    </message>
    <message>
        <source>Replace the text of your post.</source>
        <translation>Remplacer le texte de votre message.</translation>
    </message>
    <message>
        <source>Delete your post.</source>
        <translation>Supprimer votre message.</translation>
    </message>
    <message>
        <source>Vote for these options of a poll, counted from one.</source>
        <translation>Voter pour ces choix d’un sondage, comptés à partir de un.</translation>
    </message>
    <message>
        <source>Print a post with its conversation.</source>
        <translation>Afficher un message avec sa conversation.</translation>
    </message>
    <message>
        <source>Who sees the post: public, unlisted, private or direct.</source>
        <translation>Qui voit le message : public, unlisted, private ou direct.</translation>
    </message>
    <message>
        <source>The post&apos;s content warning.</source>
        <translation>L’avertissement de contenu du message.</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Conversation</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Marque-pages</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Commentaires</translation>
    </message>
    <message>
        <source>New post</source>
        <translation>Nouveau message</translation>
    </message>
    <message>
        <source>Reply to %1</source>
        <translation>Répondre à %1</translation>
    </message>
    <message>
        <source>Edit the post</source>
        <translation>Modifier le message</translation>
    </message>
    <message>
        <source>This has no address that is sure to be public, so it cannot be shared.</source>
        <translation>Ceci n’a pas d’adresse publique à coup sûr, et ne peut donc pas être partagé.</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Partager dans un message</translation>
    </message>
    <message>
        <source>Posted.</source>
        <translation>Publié.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>Allow Latchkey to do this?</source>
        <translation>Autoriser Latchkey à le faire ?</translation>
    </message>
    <message>
        <source>Your login was made for less. %1 will ask you in the browser, and Latchkey then goes on.</source>
        <translation>Votre connexion ne le couvre pas. %1 vous le demandera dans le navigateur, puis Latchkey continuera.</translation>
    </message>
    <message>
        <source>Open the browser</source>
        <translation>Ouvrir le navigateur</translation>
    </message>
    <message>
        <source>Delete this post?</source>
        <translation>Supprimer ce message ?</translation>
    </message>
    <message>
        <source>It is deleted for everyone, and that cannot be undone.</source>
        <translation>Il sera supprimé pour tout le monde, sans retour possible.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>modifié</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Personnes mentionnées seulement</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Abonnés seulement</translation>
    </message>
    <message numerus="yes">
        <source>%Ln vote(s)</source>
        <translation>
            <numerusform>%Ln vote</numerusform>
            <numerusform>%Ln votes</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Ends %1</source>
        <translation>Se termine le %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln follower(s)</source>
        <translation>
            <numerusform>%Ln abonné</numerusform>
            <numerusform>%Ln abonnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Follows you</source>
        <translation>Vous suit</translation>
    </message>
    <message>
        <source>Block %1?</source>
        <translation>Bloquer %1 ?</translation>
    </message>
    <message>
        <source>You will no longer follow each other or see each other&apos;s posts.</source>
        <translation>Vous ne vous suivrez plus et ne verrez plus vos messages respectifs.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloquer</translation>
    </message>
    <message>
        <source>Your server lets no app post to followers only.</source>
        <translation>Votre serveur ne laisse aucune application publier pour les abonnés seulement.</translation>
    </message>
    <message>
        <source>Your server lets no app change a content warning.</source>
        <translation>Votre serveur ne laisse aucune application modifier un avertissement de contenu.</translation>
    </message>
    <message>
        <source>Your earlier try has arrived after all. Edit that post, or send this again to have both.</source>
        <translation>Votre essai précédent est finalement arrivé. Modifiez ce message-là, ou renvoyez celui-ci pour avoir les deux.</translation>
    </message>
    <message>
        <source>The publisher&apos;s transcript is damaged, or is not VTT, SRT, JSON or HTML.</source>
        <translation>La transcription de l’éditeur est endommagée, ou n’est ni VTT, SRT, JSON ni HTML.</translation>
    </message>
    <message>
        <source>This file is not sound or video in a format that can be played.</source>
        <translation>Ce fichier n’est ni du son ni de la vidéo dans un format lisible.</translation>
    </message>
    <message>
        <source>This stream is live or unfinished, so it cannot be downloaded yet.</source>
        <translation>Cette diffusion est en direct ou inachevée : elle ne peut pas encore être téléchargée.</translation>
    </message>
    <message>
        <source>A part of this stream is damaged, or in a format that cannot be played.</source>
        <translation>Une partie de cette diffusion est endommagée ou dans un format illisible.</translation>
    </message>
    <message>
        <source>The live stream has stopped.</source>
        <translation>Le direct s’est arrêté.</translation>
    </message>
    <message>
        <source>This address looks personal. Subscribe to its feed to play it.</source>
        <translation>Cette adresse semble personnelle. Abonnez-vous à son flux pour la lire.</translation>
    </message>
    <message>
        <source>Opened files</source>
        <translation>Fichiers ouverts</translation>
    </message>
    <message>
        <source>A feed from %1 has a personal address. It is fetched from here, and its marks are not synced.</source>
        <translation>Un flux de %1 a une adresse personnelle. Il est récupéré d’ici, et ses marques ne sont pas synchronisées.</translation>
    </message>
    <message>
        <source>There is an account already: %1. Remove it first.</source>
        <translation>Il y a déjà un compte : %1. Retirez-le d’abord.</translation>
    </message>
    <message>
        <source>There is no reader account.</source>
        <translation>Il n’y a pas de compte de lecture.</translation>
    </message>
    <message>
        <source>%1 no longer has what it had. Nothing was removed here, and the feeds that it lacks are fetched directly.</source>
        <translation>%1 n’a plus ce qu’il avait. Rien n’a été supprimé ici, et les flux qui lui manquent sont récupérés directement.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more article(s) will come with the next sync.</source>
        <translation>
            <numerusform>%Ln autre article arrivera à la prochaine synchronisation.</numerusform>
            <numerusform>%Ln autres articles arriveront à la prochaine synchronisation.</numerusform>
        </translation>
    </message>
    <message>
        <source>The API of FreshRSS at %1 is switched off. Its administrator can allow API access under Authentication.</source>
        <translation>L’API de FreshRSS sur %1 est désactivée. Son administrateur peut autoriser l’accès par API sous Authentification.</translation>
    </message>
    <message>
        <source>No Google Reader API was found at %1. Give the address at which you open Miniflux or FreshRSS.</source>
        <translation>Aucune API Google Reader n’a été trouvée sur %1. Indiquez l’adresse à laquelle vous ouvrez Miniflux ou FreshRSS.</translation>
    </message>
    <message>
        <source>%1 refused the login. FreshRSS needs the API password from your profile there, not the one that you sign in with.</source>
        <translation>%1 a refusé la connexion. FreshRSS demande le mot de passe API de votre profil, pas celui avec lequel vous vous connectez.</translation>
    </message>
    <message>
        <source>%1 refused the login. In Miniflux, switch on the Google Reader API under Settings, Integrations, and use the name and password that you set there.</source>
        <translation>%1 a refusé la connexion. Dans Miniflux, activez l’API Google Reader sous Réglages, Intégrations, et utilisez le nom et le mot de passe que vous y définissez.</translation>
    </message>
    <message>
        <source>%1 did not answer as a Google Reader API does.</source>
        <translation>%1 n’a pas répondu comme une API Google Reader.</translation>
    </message>
    <message>
        <source>%1 could not subscribe to it.</source>
        <translation>%1 n’a pas pu s’y abonner.</translation>
    </message>
    <message>
        <source>The answers of %1 contradict each other, so nothing was changed.</source>
        <translation>Les réponses de %1 se contredisent : rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Sync is not set up. Log in to a gPodder or Nextcloud server, choose a folder, or add a reader account.</source>
        <translation>La synchronisation n’est pas configurée. Connectez-vous à un serveur gPodder ou Nextcloud, choisissez un dossier ou ajoutez un compte de lecture.</translation>
    </message>
    <message>
        <source>List the directory&apos;s most popular shows in your country.</source>
        <translation>Lister les émissions de l’annuaire les plus populaires dans votre pays.</translation>
    </message>
    <message>
        <source>List the episodes that were played, the latest first.</source>
        <translation>Lister les épisodes écoutés, du plus récent au plus ancien.</translation>
    </message>
    <message>
        <source>Print the time listened, by month and show, and the time saved.</source>
        <translation>Afficher le temps d’écoute par mois et par émission, et le temps gagné.</translation>
    </message>
    <message>
        <source>Mark a moment of an episode, such as 12:03.</source>
        <translation>Marquer un passage d’un épisode, comme 12:03.</translation>
    </message>
    <message>
        <source>Delete a bookmark.</source>
        <translation>Supprimer un signet.</translation>
    </message>
    <message>
        <source>List the bookmarks, newest first.</source>
        <translation>Lister les signets, du plus récent au plus ancien.</translation>
    </message>
    <message>
        <source>Write the bookmarks as Markdown.</source>
        <translation>Écrire les signets en Markdown.</translation>
    </message>
    <message>
        <source>Exchange changes with the sync server, the sync folder and the reader account.</source>
        <translation>Échanger les modifications avec le serveur, le dossier de synchronisation et le compte de lecture.</translation>
    </message>
    <message>
        <source>Log in to Miniflux or FreshRSS, and fetch the newest articles.</source>
        <translation>Se connecter à Miniflux ou FreshRSS et récupérer les articles les plus récents.</translation>
    </message>
    <message>
        <source>Forget that account. Its feeds stay as local ones.</source>
        <translation>Oublier ce compte. Ses flux restent en local.</translation>
    </message>
    <message>
        <source>The user name.</source>
        <translation>Le nom d’utilisateur.</translation>
    </message>
    <message>
        <source>Keep the feed out of the reader account.</source>
        <translation>Garder le flux hors du compte de lecture.</translation>
    </message>
    <message>
        <source>Also unsubscribe here from the feeds that the account has brought.</source>
        <translation>Se désabonner aussi, ici, des flux apportés par le compte.</translation>
    </message>
    <message>
        <source>The bookmark&apos;s note.</source>
        <translation>La note du signet.</translation>
    </message>
    <message>
        <source>The next sync adds it to your reader account.</source>
        <translation>La prochaine synchronisation l’ajoute à votre compte de lecture.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>TIME must be seconds, or a time such as 12:03.</source>
        <translation>TIME doit être un nombre de secondes, ou un temps comme 12:03.</translation>
    </message>
    <message>
        <source>There is no bookmark %1 in the library.</source>
        <translation>Il n’y a pas de signet %1 dans la bibliothèque.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Écouté</translation>
    </message>
    <message>
        <source>Time saved: %1</source>
        <translation>Temps gagné : %1</translation>
    </message>
    <message>
        <source>An account needs --user and --password-file.</source>
        <translation>Un compte nécessite --user et --password-file.</translation>
    </message>
    <message>
        <source>Playing a video</source>
        <translation>Lecture d’une vidéo</translation>
    </message>
    <message>
        <source>Playing an episode</source>
        <translation>Lecture d’un épisode</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Nothing played yet</source>
        <translation>Aucune écoute pour l’instant</translation>
    </message>
    <message>
        <source>The episodes that you play are listed here.</source>
        <translation>Les épisodes que vous écoutez sont listés ici.</translation>
    </message>
    <message>
        <source>Played: %1</source>
        <translation>Écouté : %1</translation>
    </message>
    <message>
        <source>Play the trailer</source>
        <translation>Lire la bande-annonce</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Live from %1</source>
        <translation>En direct à partir de %1</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>Abonné</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Trouver un podcast</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Émissions</translation>
    </message>
    <message>
        <source>Took “%1” out of its folder.</source>
        <translation>« %1 » a été retiré de son dossier.</translation>
    </message>
    <message>
        <source>Moved “%1” to %2.</source>
        <translation>« %1 » a été déplacé dans %2.</translation>
    </message>
    <message>
        <source>A bookmark at %1 in “%2”. The note may stay empty.</source>
        <translation>Un signet à %1 dans « %2 ». La note peut rester vide.</translation>
    </message>
    <message>
        <source>Add the bookmark</source>
        <translation>Ajouter le signet</translation>
    </message>
    <message>
        <source>Bookmarked at %1.</source>
        <translation>Signet ajouté à %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Removed the bookmark.</source>
        <translation>Le signet a été supprimé.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n bookmark(s).</source>
        <translation>
            <numerusform>%n signet exporté.</numerusform>
            <numerusform>%n signets exportés.</numerusform>
        </translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Tel que publié</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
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
        <translation>En pause, car %1 a été déconnecté.</translation>
    </message>
    <message>
        <source>The desktop&apos;s output</source>
        <translation>La sortie du bureau</translation>
    </message>
    <message numerus="yes">
        <source>%n other show(s)</source>
        <translation>
            <numerusform>%n autre émission</numerusform>
            <numerusform>%n autres émissions</numerusform>
        </translation>
    </message>
    <message>
        <source>Clear the history?</source>
        <translation>Effacer l’historique ?</translation>
    </message>
    <message>
        <source>The statistics go with it, also on the machines that share your sync folder. Bookmarks and positions stay.</source>
        <translation>Les statistiques sont effacées aussi, y compris sur les machines qui partagent votre dossier de synchronisation. Les signets et les positions restent.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>%1 by speed, %2 by skipping</source>
        <translation>%1 par la vitesse, %2 par les sauts</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 au total</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>“%1” is left out, because its address is on the server&apos;s own machine.</source>
        <translation>« %1 » est ignoré, car son adresse se trouve sur la machine du serveur elle-même.</translation>
    </message>
    <message>
        <source>%1 sent the episode compressed, though it was asked not to.</source>
        <translation>%1 a envoyé l’épisode compressé, alors qu’il lui était demandé de ne pas le faire.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message numerus="yes">
        <source>Back %n second(s)</source>
        <translation>
            <numerusform>Reculer de %n seconde</numerusform>
            <numerusform>Reculer de %n secondes</numerusform>
        </translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message numerus="yes">
        <source>Forward %n second(s)</source>
        <translation>
            <numerusform>Avancer de %n seconde</numerusform>
            <numerusform>Avancer de %n secondes</numerusform>
        </translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Suivant dans la file</translation>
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
        <translation>Afficher Latchkey</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Tout actualiser</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
</context>
<context>
    <name>WebsiteBrowser</name>
    <message>
        <source>Log in to %1, then press Done.</source>
        <translation>Connectez-vous à %1, puis appuyez sur Terminé.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome to Latchkey</source>
        <translation>Bienvenue dans Latchkey</translation>
    </message>
    <message>
        <source>Follow podcasts and blogs, including the ones you pay for. Logins and personal addresses stay in your keychain.</source>
        <translation>Suivez des podcasts et des blogs, y compris ceux que vous payez. Les accès et les adresses personnelles restent dans votre trousseau.</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Trouver un podcast</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Ajouter un flux</translation>
    </message>
    <message>
        <source>Set up sync</source>
        <translation>Configurer la synchronisation</translation>
    </message>
    <message>
        <source>Read a fediverse timeline</source>
        <translation>Lire un fil du fédivers</translation>
    </message>
    <message>
        <source>Bring over your gPodder library</source>
        <translation>Reprendre votre bibliothèque gPodder</translation>
    </message>
    <message>
        <source>Import a library or OPML</source>
        <translation>Importer une bibliothèque ou un OPML</translation>
    </message>
    <message>
        <source>Use Miniflux or FreshRSS</source>
        <translation>Utiliser Miniflux ou FreshRSS</translation>
    </message>
</context>
</TS>
