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
UniformTypeIdentifiers UserNotifications Vision WASILibc WatchConnectivity WatchKit WebKit WidgetKit WinSDK XCTest`.split(
    /\s/,
  ),
);

export function isSystemModule(name: string): boolean {
  return (
    MODULES.has(name) ||
    /^_|^Core(?:Foundation|Graphics|Data|Image|Location|Media|Motion|Text|Video|Audio|ML|Services|Bluetooth|Haptics|Spotlight|Telephony)$/.test(
      name,
    )
  );
}
