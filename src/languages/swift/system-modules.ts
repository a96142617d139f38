/** Modules that come with the toolchain or with Apple's SDKs. */
const MODULES: ReadonlySet<string> = new Set(
  `Accelerate Accessibility ActivityKit Android AppIntents AppKit ARKit AudioToolbox AuthenticationServices AVFoundation
AVKit BackgroundTasks Bionic CallKit Carbon CFNetwork Charts CloudKit Cocoa Combine CommonCrypto CompilerPluginSupport
Compression Contacts CRT CryptoKit Darwin Dispatch Distributed EventKit Foundation FoundationEssentials
FoundationNetworking FoundationXML GameController GameKit Glibc HealthKit ImageIO Intents IOKit JavaScriptCore
LocalAuthentication MachO MapKit MediaPlayer MessageUI Metal MetalKit MobileCoreServices Musl NaturalLanguage Network
NetworkExtension ObjectiveC Observation os OSLog PackageDescription PackagePlugin PassKit PDFKit Photos PhotosUI
QuartzCore QuickLook RealityKit RegexBuilder SafariServices SceneKit Security ServiceManagement simd Speech SpriteKit
SQLite3 StoreKit Swift SwiftData SwiftUI Synchronization System SystemConfiguration Testing TipKit ucrt UIKit
UniformTypeIdentifiers UserNotifications Vision WASILibc WatchConnectivity WatchKit WebKit WidgetKit WinSDK XCTest
Accounts AdServices AdSupport AlarmKit AppClip ApplicationServices AppTrackingTransparency AVFAudio CarPlay ClockKit
ContactsUI CreateML CryptoTokenKit DeveloperToolsSupport DeviceActivity DeviceCheck EventKitUI ExtensionKit
ExternalAccessory FamilyControls FileProvider FinderSync FoundationModels GameplayKit GLKit GroupActivities HomeKit
ImagePlayground IntentsUI IOBluetooth IOSurface LinkPresentation ManagedSettings Messages MetalPerformanceShaders
MetricKit ModelIO MultipeerConnectivity MusicKit NearbyInteraction NotificationCenter OpenGL OpenGLES PencilKit PushKit
QuickLookThumbnailing QuickLookUI ReplayKit ScreenCaptureKit ScriptingBridge ShazamKit Social SoundAnalysis Spatial
TabularData Translation TVServices TVUIKit UserNotificationsUI VideoToolbox Virtualization VisionKit WeatherKit XPC`.split(
    /\s/,
  ),
);

export function isSystemModule(name: string): boolean {
  return (
    MODULES.has(name) ||
    /^_|^Core(?:Foundation|Graphics|Data|Image|Location|Media|Motion|Text|Video|Audio|ML|Services|Bluetooth|Haptics|Spotlight|Telephony|Transferable|NFC|MIDI|WLAN|AudioKit|MediaIO|LocationUI)$/.test(
      name,
    )
  );
}
